package org.whittle.solver.engine.quant;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.whittle.terms.Quantifier;
import org.whittle.terms.RecursiveFunction;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;

/** The definitions of recursive functions as quantifiers, so that matching unfolds the calls that instances bring. */
final class RecursionAxioms {
    private final Map<RecursiveFunction, Term> known = new HashMap<>();

    Term of(Term call) {
        return known.computeIfAbsent((RecursiveFunction) call.operator(), function -> create(function, call));
    }

    private static Term create(RecursiveFunction function, Term call) {
        Term[] variables = new Term[call.arity()];
        for (int i = 0; i < variables.length; i++) {
            variables[i] =
                    Symbol.witness("parameter", i, call.argument(i).sort()).apply();
        }
        Term general = call.withArguments(variables);
        List<Term> parameters = List.of(variables);
        return Quantifier.forall(parameters, Terms.eq(general, function.unfold(general.arguments())))
                .withPattern(general)
                .withId("definition of " + function.symbolName())
                .toTerm();
    }
}
