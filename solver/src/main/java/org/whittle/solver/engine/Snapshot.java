package org.whittle.solver.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.combination.Combination;
import org.whittle.solver.engine.theory.ValueTheory;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.model.BoolValue;
import org.whittle.terms.model.FunctionTable;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.Value;

/** The values of an accepted assignment, copied into flat lists. The model's tables are built when it is asked for. */
final class Snapshot implements Supplier<Model> {
    /** Two, because an array of arrays can use up one as the index of a default. */
    private static final int SPARE_INDICES = 2;

    private final List<Symbol> symbols = new ArrayList<>();
    /** For each entry of the symbols, its arguments and then its result. */
    private final List<Value> values = new ArrayList<>();

    private final List<Sort> indexSorts = new ArrayList<>();

    Snapshot(Hub hub) {
        Internalizer internalizer = hub.internalizer();
        Combination combination =
                hub.theories().equalityIfUsed() == null ? null : hub.theories().combination();
        for (Term constant : internalizer.constants()) {
            Value value = valueOf(constant, hub, combination);
            if (value != null) {
                symbols.add((Symbol) constant.operator());
                values.add(value);
            }
        }
        if (combination != null) {
            combination.listApplications(symbols, values);
            indexSorts.addAll(combination.uninterpretedSortsInArrays());
        }
    }

    private static @Nullable Value valueOf(Term constant, Hub hub, @Nullable Combination combination) {
        if (constant.sort().isBool()) {
            return BoolValue.of(hub.core().isTrue(hub.internalizer().literalOf(constant)));
        }
        ValueTheory theory = hub.theories().ofSort(constant.sort());
        if (theory != null) {
            return theory.value(constant);
        }
        return combination == null ? null : combination.valueIfNeeded(constant);
    }

    @Override
    public Model get() {
        Model.Builder builder = Model.builder();
        Map<Symbol, Map<List<Value>, Value>> tables = new LinkedHashMap<>();
        int next = 0;
        for (Symbol symbol : symbols) {
            Value result = values.get(next + symbol.arity());
            if (symbol.arity() == 0) {
                builder.put(symbol, result);
            } else {
                tables.computeIfAbsent(symbol, unused -> new LinkedHashMap<>())
                        .put(values.subList(next, next + symbol.arity()), result);
            }
            next += symbol.arity() + 1;
        }
        for (Map.Entry<Symbol, Map<List<Value>, Value>> table : tables.entrySet()) {
            Map<List<Value>, Value> rows = table.getValue();
            Value otherwise = rows.values().iterator().next();
            rows.values().removeIf(otherwise::equals);
            builder.put(table.getKey(), FunctionTable.of(rows, otherwise));
        }
        Model model = builder.build();
        // Arrays that differ only in their defaults stay different if some index is named by no term.
        for (Sort sort : indexSorts) {
            builder.universe(sort, model.universeSize(sort) + SPARE_INDICES);
        }
        return indexSorts.isEmpty() ? model : builder.build();
    }
}
