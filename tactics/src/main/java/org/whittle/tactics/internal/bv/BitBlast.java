package org.whittle.tactics.internal.bv;

import org.whittle.tactics.Derivation;
import org.whittle.tactics.Goal;
import org.whittle.tactics.NamedTactic;
import org.whittle.tactics.Parameters;
import org.whittle.tactics.TacticResult;
import org.whittle.tactics.internal.gates.CircuitTooLargeException;
import org.whittle.terms.Assertion;
import org.whittle.terms.Feature;

/**
 * Replaces bit-vector operators by formulas over bits. A constant becomes one fresh Boolean for each bit. A term that
 * cannot be taken apart, such as a frozen constant or an array read, stays, and its bits are read with {@code extract}.
 */
public final class BitBlast extends NamedTactic {
    private static final String NAME = "bit-blast";

    public BitBlast() {
        super(NAME, "replaces bit-vector operators by Boolean circuits");
    }

    @Override
    protected TacticResult run(Goal goal, Parameters values) {
        if (!goal.uses(Feature.BIT_VECTORS)) {
            return goal;
        }
        Derivation next = goal.derive();
        BitFormulas formulas = new BitFormulas(goal, next);
        try {
            for (int i = 0; i < goal.size(); i++) {
                Assertion assertion = goal.assertion(i);
                next.add(assertion.derive(NAME, formulas.blast(assertion.formula())));
            }
        } catch (CircuitTooLargeException tooLarge) {
            return skip(goal, tooLarge.getMessage());
        }
        return next.build();
    }
}
