package org.whittle.conversion.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.whittle.conversion.Definition;
import org.whittle.conversion.Step;
import org.whittle.terms.Term;
import org.whittle.terms.model.FunctionTable;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.Value;

/** Gives eliminated symbols their values. */
public final class Lifting {
    private Lifting() {}

    /** Adds the values that these steps define to a model of what they left. */
    public static void run(Iterable<Step> newestFirst, Model.Builder model) {
        // Overwriting a value would empty the evaluator's cache each time, so stale values go first, all at once.
        for (Step step : newestFirst) {
            for (Definition definition : step.definitions()) {
                model.remove(definition.symbol());
            }
        }
        for (Step step : newestFirst) {
            for (Definition definition : step.definitions().reverse()) {
                if (definition.symbol().arity() == 0) {
                    model.put(
                            definition.symbol(), valueOf(definition.otherwise().get(), model));
                } else if (definition.otherwise().exists(body -> body.looseVariables() > 0)) {
                    model.define(definition.symbol(), definition.otherwise().get());
                } else {
                    model.put(definition.symbol(), tableOf(definition, model));
                }
            }
        }
    }

    private static FunctionTable tableOf(Definition definition, Model.Builder model) {
        Map<List<Value>, Value> entries = new LinkedHashMap<>();
        for (Definition.Row row : definition.rows()) {
            List<Value> arguments = new ArrayList<>();
            for (Term argument : row.arguments()) {
                arguments.add(valueOf(argument, model));
            }
            entries.putIfAbsent(arguments, valueOf(row.result(), model));
        }
        Value otherwise = definition.otherwise().isDefined()
                ? valueOf(definition.otherwise().get(), model)
                : Model.empty().defaultValue(definition.symbol().range());
        return FunctionTable.of(entries, otherwise);
    }

    private static Value valueOf(Term term, Model.Builder model) {
        return model.evaluateAndComplete(term).get();
    }
}
