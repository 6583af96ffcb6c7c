package org.whittle.testkit.internal.rules;

import java.util.ArrayList;
import java.util.List;
import org.whittle.rewriter.internal.patterns.ParameterValues;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.Value;
import org.whittle.testkit.internal.Subterms;
import org.whittle.testkit.internal.shrinking.ModelShrinker;

/** A model in which a claim is false. */
record Counterexample(Claim claim, Model model, ParameterValues parameters) {

    int size() {
        return Subterms.of(claim.left()).size();
    }

    /** The same failure at values that no single step can make simpler. */
    Counterexample shrunk() {
        Model smallest =
                ModelShrinker.MODELS.smallest(model, other -> claim.evidenceIn(other) == Claim.Evidence.REFUTES);
        return new Counterexample(claim, smallest, parameters);
    }

    String describe(long seed) {
        List<String> values = new ArrayList<>();
        if (!parameters.toString().isEmpty()) {
            values.add(parameters.toString());
        }
        for (Symbol symbol : Subterms.symbolsOf(claim.terms())) {
            if (symbol.arity() == 0) {
                values.add(symbol + " = "
                        + model.evaluateWithDefaults(symbol.apply()).get());
            } else {
                model.table(symbol).forEach(table -> values.add(symbol + " = " + table));
            }
        }
        return "counterexample " + String.join(", ", values) + " (seed " + seed + ")" + side("pattern", claim.left())
                + side("result ", claim.right());
    }

    private String side(String role, Term term) {
        Value value = model.evaluateWithDefaults(term).get();
        return "\n  " + role + " " + term + (term.isValue() ? "" : " is " + value);
    }
}
