package org.whittle.solver.script;

import io.vavr.collection.Seq;
import java.util.ArrayList;
import java.util.List;
import org.whittle.conversion.Definition;
import org.whittle.conversion.Step;
import org.whittle.tactics.Goal;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.Variable;
import org.whittle.terms.internal.printing.ScriptWriter;
import org.whittle.terms.internal.theory.Ambient;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.Value;

/**
 * Writes what a tactic left as a script. The steps become definitions from last to first, the order in which a model
 * is lifted: from {@code x = y + 1} and {@code f(x) > 0} come {@code (define-fun x () Int (+ y 1))} and {@code (assert
 * (> (f (+ y 1)) 0))}. So every model of the script is a model of the input.
 */
final class SimplifiedScript {
    private SimplifiedScript() {}

    static void write(Goal goal, ScriptWriter script) {
        if (!goal.isRefuted()) {
            for (Step step : goal.trail().steps().reverse()) {
                for (Definition definition : step.definitions().reverse()) {
                    script.define(definition.symbol(), body(definition));
                }
            }
        }
        for (int i = 0; i < goal.size(); i++) {
            script.add(goal.formula(i));
        }
    }

    /** For a tactic that solved the problem. The input stays, since no definition can fix a division by zero or a universe. */
    static void write(Model model, List<Term> input, ScriptWriter script) {
        boolean fixesImplicit = false;
        for (Symbol symbol : model.symbols()) {
            if (symbol.isImplicit() || Ambient.is(symbol)) {
                fixesImplicit = true;
            } else {
                script.define(symbol, body(symbol, model));
            }
        }
        if (fixesImplicit) {
            input.forEach(script::add);
        }
    }

    private static Term body(Definition definition) {
        Seq<Definition.Row> lastFirst = definition.rows().reverse();
        Term body = definition
                .otherwise()
                .orElse(lastFirst.headOption().map(Definition.Row::result))
                .getOrElse(() ->
                        Model.empty().defaultValue(definition.symbol().range()).term());
        for (Definition.Row row : lastFirst) {
            body = withRow(row.arguments(), row.result(), body);
        }
        return body;
    }

    private static Term body(Symbol symbol, Model model) {
        return model.value(symbol).map(Value::term).getOrElse(() -> model.body(symbol)
                .get());
    }

    private static Term withRow(Seq<Term> arguments, Term result, Term otherwise) {
        List<Term> equations = new ArrayList<>();
        for (Term argument : arguments) {
            equations.add(Terms.eq(Variable.of(equations.size(), argument.sort()), argument));
        }
        return result == otherwise ? result : Terms.ite(Terms.and(equations), result, otherwise);
    }
}
