package org.whittle.solver.pipeline.reuse;

import io.vavr.Tuple2;
import io.vavr.collection.HashMap;
import io.vavr.collection.Map;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Feature;
import org.whittle.terms.Symbol;
import org.whittle.terms.model.ArrayValue;
import org.whittle.terms.model.FunctionTable;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.Value;

/** A model that a search has found, and changes to it that cost no copy. It is immutable, and any thread may read it. */
public final class Valuation implements Supplier<Model> {
    private final Found found;
    private final boolean namesElements;
    private final Map<Symbol, Value> constants;
    private final Map<Symbol, Map<List<Value>, Value>> rows;

    /** Builds the search's model, and the values of its arrays, once. */
    private static final class Found {
        private final Supplier<Model> snapshot;
        private final java.util.Map<Symbol, Value> values = new java.util.HashMap<>();
        private @Nullable Model model;

        Found(Supplier<Model> snapshot) {
            this.snapshot = snapshot;
        }

        synchronized Model model() {
            model = model == null ? snapshot.get() : model;
            return model;
        }

        synchronized @Nullable Value valueOf(Symbol constant) {
            return values.computeIfAbsent(
                    constant, key -> model().evaluateWithDefaults(key.apply()).getOrNull());
        }

        FunctionTable tableOf(Symbol function) {
            return model().table(function)
                    .getOrElse(() -> FunctionTable.of(
                            HashMap.<io.vavr.collection.List<Value>, Value>empty(),
                            model().defaultValue(function.range())));
        }
    }

    Valuation(Supplier<Model> snapshot) {
        this(new Found(snapshot), false, HashMap.empty(), HashMap.empty());
    }

    private Valuation(
            Found found,
            boolean namesElements,
            Map<Symbol, Value> constants,
            Map<Symbol, Map<List<Value>, Value>> rows) {
        this.found = found;
        this.namesElements = namesElements;
        this.constants = constants;
        this.rows = rows;
    }

    /** The model as the search found it. */
    Model unchanged() {
        return found.model();
    }

    Value valueOf(Symbol constant) {
        return constants.get(constant).getOrElse(() -> Objects.requireNonNull(found.valueOf(constant)));
    }

    /** Whether the symbol has a body in place of values, as a quantifier that was once assumed can leave it. */
    boolean hasOnlyBody(Symbol symbol) {
        return !constants.containsKey(symbol)
                && unchanged().has(symbol)
                && (symbol.arity() == 0
                        ? found.valueOf(symbol) == null
                        : unchanged().table(symbol).isEmpty());
    }

    Value valueOf(Cell cell) {
        if (cell.table().arity() == 0) {
            return ((ArrayValue) valueOf(cell.table())).get(cell.arguments().get(0));
        }
        return rowsOf(cell.table()).get(cell.arguments()).getOrElse(() -> found.tableOf(cell.table())
                .apply(cell.arguments().toArray(new Value[0])));
    }

    private Map<List<Value>, Value> rowsOf(Symbol function) {
        return rows.getOrElse(function, HashMap.empty());
    }

    Valuation with(Symbol constant, Value value) {
        return new Valuation(
                found,
                namesElements || constant.apply().uses(Feature.UNINTERPRETED_SORTS),
                constants.put(constant, value),
                rows);
    }

    Valuation with(Cell cell, Value value) {
        Symbol table = cell.table();
        return table.arity() == 0
                ? with(
                        table,
                        ((ArrayValue) valueOf(table)).with(cell.arguments().get(0), value))
                : new Valuation(
                        found,
                        namesElements || cell.namesElements(value),
                        constants,
                        rows.put(table, rowsOf(table).put(cell.arguments(), value)));
    }

    /** Whether symbols can be copied one by one: the size of an uninterpreted sort depends on them all. */
    public boolean isSeparable() {
        return !namesElements && unchanged().uninterpretedSorts().isEmpty();
    }

    /** Gives the builder what the symbol means here, if anything. */
    public void copy(Symbol symbol, Model.Builder into) {
        if (!constants.containsKey(symbol)
                && !rows.containsKey(symbol)
                && !unchanged().has(symbol)) {
            return;
        }
        if (hasOnlyBody(symbol)) {
            into.define(symbol, unchanged().body(symbol).get());
            return;
        }
        if (symbol.arity() == 0) {
            into.put(symbol, valueOf(symbol));
            return;
        }
        FunctionTable table = found.tableOf(symbol);
        java.util.Map<List<Value>, Value> entries = new java.util.LinkedHashMap<>();
        table.entries().forEach((arguments, result) -> entries.put(arguments.toJavaList(), result));
        for (Tuple2<List<Value>, Value> row : rowsOf(symbol)) {
            entries.put(row._1(), row._2());
        }
        entries.values().removeIf(table.otherwise()::equals);
        into.put(symbol, FunctionTable.of(entries, table.otherwise()));
    }

    @Override
    public Model get() {
        if (constants.isEmpty() && rows.isEmpty()) {
            return unchanged();
        }
        Model.Builder builder = unchanged().toBuilder();
        constants.keySet().forEach(constant -> copy(constant, builder));
        rows.keySet().forEach(function -> copy(function, builder));
        return builder.build();
    }
}
