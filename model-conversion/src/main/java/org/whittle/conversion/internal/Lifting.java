package org.whittle.conversion.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.whittle.conversion.Definition;
import org.whittle.conversion.Step;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.Variable;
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
                lift(definition, model);
            }
        }
    }

    /** What has no value that can be told, as a lambda has none, gets a body instead. */
    private static void lift(Definition definition, Model.Builder model) {
        Symbol symbol = definition.symbol();
        Term otherwise = definition
                .otherwise()
                .getOrElse(() -> Model.empty().defaultValue(symbol.range()).term());
        Value fallback = otherwise.looseVariables() == 0 ? valueOf(otherwise, model) : null;
        Map<List<Value>, Value> entries = fallback == null || symbol.arity() == 0 ? null : entriesOf(definition, model);
        if (fallback != null && symbol.arity() == 0) {
            model.put(symbol, fallback);
        } else if (fallback != null && entries != null) {
            model.put(symbol, FunctionTable.of(entries, fallback));
        } else {
            model.define(symbol, bodyOf(definition, otherwise));
        }
    }

    private static @Nullable Map<List<Value>, Value> entriesOf(Definition definition, Model.Builder model) {
        Map<List<Value>, Value> entries = new LinkedHashMap<>();
        for (Definition.Row row : definition.rows()) {
            List<Value> arguments = new ArrayList<>();
            for (Term argument : row.arguments()) {
                arguments.add(valueOf(argument, model));
            }
            Value result = valueOf(row.result(), model);
            if (result == null || arguments.contains(null)) {
                return null;
            }
            entries.putIfAbsent(arguments, result);
        }
        return entries;
    }

    private static Term bodyOf(Definition definition, Term otherwise) {
        Term body = otherwise;
        for (Definition.Row row : definition.rows().reverse()) {
            List<Term> matches = new ArrayList<>();
            for (Term argument : row.arguments()) {
                matches.add(Terms.eq(Variable.of(matches.size(), argument.sort()), argument));
            }
            body = Terms.ite(Terms.and(matches), row.result(), body);
        }
        return body;
    }

    private static @Nullable Value valueOf(Term term, Model.Builder model) {
        return model.evaluateAndComplete(term).getOrNull();
    }
}
