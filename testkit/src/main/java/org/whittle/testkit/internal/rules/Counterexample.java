package org.whittle.testkit.internal.rules;

import java.util.ArrayList;
import java.util.List;
import org.whittle.rewriter.internal.patterns.SchemaInstance;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.model.Model;
import org.whittle.testkit.internal.generation.Subterms;
import org.whittle.testkit.internal.proving.Claim;

/** A model in which a claim of a rule is false. */
record Counterexample(Claim claim, Model model, SchemaInstance instance) {
    /** At the simplest values. */
    String describe(long seed) {
        Model simplest = claim.simplest(model);
        List<String> values = new ArrayList<>();
        if (!instance.parameters().toString().isEmpty()) {
            values.add(instance.parameters().toString());
        }
        for (Symbol symbol : Subterms.symbolsOf(claim.terms())) {
            if (symbol.arity() == 0) {
                values.add(symbol + " = "
                        + simplest.evaluateWithDefaults(symbol.apply()).get());
            } else {
                simplest.table(symbol).forEach(table -> values.add(symbol + " = " + table));
            }
        }
        return "counterexample " + String.join(", ", values) + " (seed " + seed + ")"
                + side("pattern", claim.left(), simplest)
                + side("result ", claim.right(), simplest);
    }

    private String side(String role, Term term, Model simplest) {
        return "\n  " + role + " " + instance.written(term)
                + (term.isValue()
                        ? ""
                        : " is " + simplest.evaluateWithDefaults(term).get());
    }
}
