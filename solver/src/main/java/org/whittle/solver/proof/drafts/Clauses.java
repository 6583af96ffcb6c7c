package org.whittle.solver.proof.drafts;

import java.util.Arrays;
import java.util.List;
import org.whittle.proofs.internal.core.TruthValues;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.core.CoreOp;

/** Formulas as literals and clauses. */
public final class Clauses {
    private Clauses() {}

    /** The formula's atom with one negation or none, so that it has this truth value; or a truth value. */
    public static Term signed(Term formula, boolean truth) {
        Term atom = TruthValues.atomOf(formula);
        boolean positive = truth == TruthValues.isPositive(formula);
        return positive ? atom : atom.isValue() ? Terms.bool(atom == Terms.FALSE) : Terms.not(atom);
    }

    public static Term negated(Term formula) {
        return signed(formula, false);
    }

    public static List<Term> disjunctsOf(Term formula) {
        return formula.is(CoreOp.OR) ? Arrays.asList(formula.argumentArray()) : List.of(formula);
    }
}
