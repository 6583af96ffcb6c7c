package org.whittle.testkit.internal.shrinking;

import java.util.stream.Stream;
import net.jqwik.api.ShrinkingDistance;
import org.whittle.terms.Symbol;
import org.whittle.terms.model.FunctionTable;
import org.whittle.terms.model.Model;

/** Makes one value of a model simpler, or takes a row from a table. Every symbol keeps a meaning. */
public enum ModelShrinker implements Shrinker<Model> {
    MODELS;

    @Override
    public Stream<Model> simpler(Model model) {
        return model.symbols().toJavaStream().flatMap(symbol -> simplerAt(symbol, model));
    }

    private static Stream<Model> simplerAt(Symbol symbol, Model model) {
        if (symbol.arity() == 0) {
            return ValueShrinker.VALUES
                    .simpler(model.value(symbol).get())
                    .map(value -> model.toBuilder().put(symbol, value).build());
        }
        return simplerTables(model.table(symbol).get())
                .map(table -> model.toBuilder().put(symbol, table).build());
    }

    private static Stream<FunctionTable> simplerTables(FunctionTable table) {
        var entries = table.entries();
        Stream<FunctionTable> shorter =
                entries.keySet().toJavaStream().map(row -> FunctionTable.of(entries.remove(row), table.otherwise()));
        Stream<FunctionTable> elsewhere =
                ValueShrinker.VALUES.simpler(table.otherwise()).map(value -> FunctionTable.of(entries, value));
        Stream<FunctionTable> inRows = entries.toJavaStream().flatMap(row -> ValueShrinker.VALUES
                .simpler(row._2())
                .map(value -> FunctionTable.of(entries.put(row._1(), value), table.otherwise())));
        return Stream.concat(shorter, Stream.concat(elsewhere, inRows));
    }

    @Override
    public ShrinkingDistance distance(Model model) {
        return ShrinkingDistance.of(model.symbols()
                .count(symbol -> simplerAt(symbol, model).findAny().isPresent()));
    }
}
