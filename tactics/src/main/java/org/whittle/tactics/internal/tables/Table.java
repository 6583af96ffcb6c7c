package org.whittle.tactics.internal.tables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.tactics.internal.BuiltInTactics;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.theory.Domains;
import org.whittle.terms.internal.theory.SortKind;

/** Results at literal keys. With several arguments it is a table of tables, down to one with only a result. */
final class Table {
    private final Map<Term, Table> rows = new LinkedHashMap<>();
    private @Nullable Term result;
    private Diagram.@Nullable Range range;
    private int size;

    static boolean isLiteral(Term term) {
        return term.isValue() || BuiltInTactics.ofOperator(term).isLiteral(term);
    }

    /** Of results at the same keys, the first counts. */
    void add(List<Term> keys, Term value) {
        Table row = this;
        for (Term key : keys) {
            row = row.rows.computeIfAbsent(key, unused -> new Table());
        }
        if (row.result == null) {
            row.result = value;
            size++;
        }
        if (value.isValue()) {
            Diagram.Range own = new Diagram.Range(value, value);
            range = range == null ? own : range.hull(own);
        }
    }

    /** The formula that the subject is within the range of the results, all of which are literals. */
    Term bounds(Term subject) {
        return range == null ? Terms.TRUE : range.holds(subject);
    }

    int size() {
        return size;
    }

    /** The formula that some row has these keys. Neighbouring keys are one interval. */
    Term covers(List<Term> indices) {
        if (indices.isEmpty()) {
            return Terms.TRUE;
        }
        Term index = indices.get(0);
        OrderHooks order = BuiltInTactics.ofSort(index);
        List<Term> keys = sortedKeys(index);
        List<Term> inner = new ArrayList<>();
        for (Term key : keys) {
            inner.add(row(key).covers(indices.subList(1, indices.size())));
        }
        if (keys.size() == Domains.largest().size(index.sort())
                && Collections.frequency(inner, inner.get(0)) == keys.size()) {
            return inner.get(0);
        }
        List<Term> cases = new ArrayList<>();
        for (int first = 0, last = 0; last < keys.size(); last++) {
            if (last + 1 == keys.size()
                    || inner.get(last + 1) != inner.get(last)
                    || !order.areNeighbours(keys.get(last), keys.get(last + 1))) {
                cases.add(Terms.and(Diagram.between(keys.get(first), index, keys.get(last)), inner.get(last)));
                first = last + 1;
            }
        }
        return Terms.or(cases);
    }

    /** A term that is the result of the row with these keys, and of some other row if there is none. */
    Term lookUp(List<Term> indices, Diagram diagram) {
        return indices.isEmpty() ? Objects.requireNonNull(result) : among(sortedKeys(indices.get(0)), indices, diagram);
    }

    /** It loops over the later part of each cut, which without an order is all but one key. */
    private Term among(List<Term> keys, List<Term> indices, Diagram diagram) {
        OrderHooks order = BuiltInTactics.ofSort(indices.get(0));
        List<Term> conditions = new ArrayList<>();
        List<Term> branches = new ArrayList<>();
        int first = 0;
        while (first + 1 < keys.size()) {
            OrderHooks.Cut cut = order.cut(indices.get(0), keys.subList(first, keys.size()));
            conditions.add(cut.isBefore());
            branches.add(among(keys.subList(first, first + cut.position()), indices, diagram));
            first += cut.position();
        }
        Term found = row(keys.get(first)).lookUp(indices.subList(1, indices.size()), diagram);
        for (int i = conditions.size() - 1; i >= 0; i--) {
            found = diagram.choose(conditions.get(i), branches.get(i), found);
        }
        return found;
    }

    private Table row(Term key) {
        return Objects.requireNonNull(rows.get(key));
    }

    private List<Term> sortedKeys(Term index) {
        List<Term> keys = new ArrayList<>(rows.keySet());
        if (SortKind.of(index.sort()).isScalar()) {
            keys.sort(Diagram::compare);
        }
        return keys;
    }
}
