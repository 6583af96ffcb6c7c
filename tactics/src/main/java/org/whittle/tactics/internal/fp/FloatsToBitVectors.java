package org.whittle.tactics.internal.fp;

import org.whittle.tactics.Derivation;
import org.whittle.tactics.Goal;
import org.whittle.tactics.NamedTactic;
import org.whittle.tactics.Parameters;
import org.whittle.tactics.TacticResult;
import org.whittle.terms.Assertion;
import org.whittle.terms.Feature;

/**
 * Replaces the operators of floats by bit-vector terms. A constant becomes a fresh vector. A term that cannot be taken
 * apart, such as a frozen constant or an array read, stays, and is read with {@code fp.to_ieee_bv}; so do conversions to
 * and from reals, and the functions that give open results.
 */
public final class FloatsToBitVectors extends NamedTactic {
    private static final String NAME = "fpa2bv";

    public FloatsToBitVectors() {
        super(NAME, "replaces floating-point operators by bit-vector terms");
    }

    @Override
    protected TacticResult run(Goal goal, Parameters values) {
        if (!goal.uses(Feature.FLOATS)) {
            return goal;
        }
        Derivation next = goal.derive();
        FloatTranslation translation = new FloatTranslation(goal, next);
        for (int i = 0; i < goal.size(); i++) {
            Assertion assertion = goal.assertion(i);
            next.addSimplified(assertion.derive(NAME, translation.translate(assertion.formula())));
        }
        return next.build();
    }
}
