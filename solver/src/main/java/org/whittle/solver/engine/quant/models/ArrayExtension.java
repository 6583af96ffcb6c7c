package org.whittle.solver.engine.quant.models;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.whittle.solver.quant.TermParts;
import org.whittle.terms.Budget;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.Binders;
import org.whittle.terms.model.ArrayValue;
import org.whittle.terms.model.Value;

/**
 * Extends the arrays that quantifiers read. All arrays of a sort get the same projection, and no other index is projected
 * to one that is written. So equal arrays stay equal, and a store still changes one element.
 */
final class ArrayExtension {
    private final Set<Sort> extended;
    private final Map<Sort, Set<Value>> indices = new HashMap<>();
    private final Map<Sort, Set<Value>> written = new HashMap<>();
    private final Map<Value, Term> terms = new HashMap<>();
    private final StepFunctions steps = new StepFunctions(this::termOf);
    private final Budget budget;

    ArrayExtension(GroundFacts facts, Set<Sort> extended, Budget budget) {
        this.extended = extended;
        this.budget = budget;
        for (Term access : facts.accesses()) {
            (TermParts.isWrite(access) ? written : indices)
                    .computeIfAbsent(access.argument(0).sort(), unused -> new LinkedHashSet<>())
                    .add(facts.valueOf(access.argument(1)));
        }
    }

    StepFunctions steps() {
        return steps;
    }

    boolean changes(Sort sort) {
        return sort.isArray() && (extended.contains(sort) || changes(sort.element()));
    }

    Term termOf(Value value) {
        if (!changes(value.sort())) {
            return value.term();
        }
        Term term = terms.get(value);
        if (term == null) {
            term = extend((ArrayValue) value);
            terms.put(value, term);
        }
        return term;
    }

    private Term extend(ArrayValue array) {
        Sort sort = array.sort();
        Set<Value> kept = new LinkedHashSet<>(written.getOrDefault(sort, Set.of()));
        Set<Value> spread = new LinkedHashSet<>(indices.getOrDefault(sort, Set.of()));
        if (!extended.contains(sort)) {
            kept.addAll(spread);
        }
        spread.removeAll(kept);
        budget.spend(kept.size() + spread.size());
        Term elsewhere = spread.isEmpty() ? termOf(array.otherwise()) : steps.body(rowsOf(array, spread));
        return lambda(sort, steps.withRows(rowsOf(array, kept), elsewhere));
    }

    static List<TableRow> rowsOf(ArrayValue array, Collection<Value> indices) {
        return indices.stream()
                .map(index -> new TableRow(List.of(index), array.get(index)))
                .toList();
    }

    /** The array whose elements a body gives, with variable 0 for the index. */
    static Term lambda(Sort array, Term body) {
        Term index = Symbol.witness("index", 0, array.index()).apply();
        return Terms.lambda(index, Binders.instantiate(body, index));
    }
}
