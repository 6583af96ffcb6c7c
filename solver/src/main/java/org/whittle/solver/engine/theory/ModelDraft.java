package org.whittle.solver.engine.theory;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.model.FunctionTable;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.Value;

/** The values of an accepted assignment, copied into flat lists. The model's tables are built when it is asked for. */
public final class ModelDraft implements Supplier<Model> {
    private final List<Symbol> symbols = new ArrayList<>();

    /** For each entry of the symbols, its arguments and then its result. */
    private final List<Value> values = new ArrayList<>();

    private final Map<Sort, Integer> spareElements = new LinkedHashMap<>();

    private @Nullable Model replacement;

    /** Gives a finished model in place of the values. */
    public void replaceBy(Model model) {
        replacement = model;
    }

    public void addConstant(Symbol constant, Value value) {
        symbols.add(constant);
        values.add(value);
    }

    public void addApplication(Symbol function, Value[] arguments, Value result) {
        symbols.add(function);
        Collections.addAll(values, arguments);
        values.add(result);
    }

    /** Gives an uninterpreted sort at least this many elements beyond those that the values name. */
    public void addSpareElements(Sort sort, int count) {
        spareElements.put(sort, Math.max(count, spareElements.getOrDefault(sort, 0)));
    }

    @Override
    public Model get() {
        if (replacement != null) {
            return replacement;
        }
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
        for (Map.Entry<Sort, Integer> spare : spareElements.entrySet()) {
            builder.universe(spare.getKey(), model.universeSize(spare.getKey()) + spare.getValue());
        }
        return spareElements.isEmpty() ? model : builder.build();
    }
}
