package org.whittle.solver.engine.quant.models;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.whittle.solver.quant.OrderedSorts;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.Variable;
import org.whittle.terms.internal.theory.SortKind;
import org.whittle.terms.model.Value;

/**
 * Extends rows to all arguments by projection: an ordered argument stands for the greatest listed one that is not above
 * it, or else for the least. Projection keeps {@code ≤}, so if the rows of {@code f} are sorted, then so is {@code f}.
 * Any other argument that is not listed stands for one that is.
 */
final class StepFunctions {
    private final Function<Value, Term> literal;

    /** The function writes each value, which it may extend if that is an array. */
    StepFunctions(Function<Value, Term> literal) {
        this.literal = literal;
    }

    /** A body over the rows, of which there is at least one. Variable {@code i} is argument {@code i}. */
    Term body(Collection<TableRow> rows) {
        return from(0, rows);
    }

    /** The rows as they are, and another body elsewhere. */
    Term withRows(Collection<TableRow> rows, Term otherwise) {
        Term body = otherwise;
        for (TableRow row : rows) {
            Term[] equations = new Term[row.arguments().size()];
            Arrays.setAll(equations, i -> isAt(i, row.arguments().get(i)));
            Term result = literal.apply(row.result());
            body = result == otherwise ? body : Terms.ite(Terms.and(equations), result, body);
        }
        return body;
    }

    private Term isAt(int position, Value value) {
        return Terms.eq(Variable.of(position, value.sort()), literal.apply(value));
    }

    private Term from(int position, Collection<TableRow> rows) {
        TableRow first = rows.iterator().next();
        if (position == first.arguments().size()) {
            return literal.apply(first.result());
        }
        Sort sort = first.arguments().get(position).sort();
        Map<Value, List<TableRow>> groups =
                OrderedSorts.has(sort) ? new TreeMap<>(SortKind.of(sort)::compare) : new LinkedHashMap<>();
        for (TableRow row : rows) {
            groups.computeIfAbsent(row.arguments().get(position), unused -> new ArrayList<>())
                    .add(row);
        }
        List<Value> starts = new ArrayList<>();
        List<Term> results = new ArrayList<>();
        groups.forEach((start, group) -> {
            Term result = from(position + 1, group);
            if (results.isEmpty() || result != results.get(OrderedSorts.has(sort) ? results.size() - 1 : 0)) {
                starts.add(start);
                results.add(result);
            }
        });
        if (OrderedSorts.has(sort)) {
            return bisect(Variable.of(position, sort), starts, results);
        }
        Term body = results.get(0);
        for (int i = 1; i < results.size(); i++) {
            body = Terms.ite(isAt(position, starts.get(i)), results.get(i), body);
        }
        return body;
    }

    private static Term bisect(Term argument, List<Value> starts, List<Term> results) {
        int size = starts.size();
        int middle = size / 2;
        return size == 1
                ? results.get(0)
                : Terms.ite(
                        OrderedSorts.less(argument, starts.get(middle).term()),
                        bisect(argument, starts.subList(0, middle), results.subList(0, middle)),
                        bisect(argument, starts.subList(middle, size), results.subList(middle, size)));
    }
}
