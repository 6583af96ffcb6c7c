package org.whittle.solver.engine.arith.reals;

import org.whittle.solver.engine.arith.linear.ArithInferences;
import org.whittle.solver.engine.arith.linear.AssertedBounds;
import org.whittle.solver.engine.arith.linear.BoundAtom;
import org.whittle.solver.engine.arith.linear.Constraints;
import org.whittle.solver.engine.arith.simplex.ModelRepair;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.terms.Rational;

/**
 * Makes false equalities false in the model. Most are so by luck or after a cheap move, and cost nothing more. The rest
 * are split into two strict inequalities. A problem that keeps needing splits is about its disequalities, and would
 * reach a full assignment for each few of them; from then on each is split as soon as it is asserted.
 */
public final class Disequalities {
    /** The final checks that may each end in splits before all are made at once. */
    private static final int LAZY_ROUNDS = 12;

    private final TheoryContext context;
    private final Constraints constraints;
    private final AssertedBounds bounds;
    private final Feasibility feasibility;
    private final ModelRepair modelRepair;
    private long rounds;
    private int next;
    public long splits;

    public Disequalities(
            TheoryContext context,
            Constraints constraints,
            AssertedBounds bounds,
            Feasibility feasibility,
            ModelRepair modelRepair) {
        this.context = context;
        this.constraints = constraints;
        this.bounds = bounds;
        this.feasibility = feasibility;
        this.modelRepair = modelRepair;
    }

    /** Whether the values, perhaps after some moves, respect them all. If not, the violated ones have been split. */
    public boolean areRespected() {
        long splitsBefore = splits;
        boolean violated = false;
        int count = bounds.disequalities.size();
        context.budget().charge(count);
        for (int i = 0; i < count; i++) {
            BoundAtom atom = bounds.disequalities.get(i);
            if (atom.unknown.currentValue().equals(atom.threshold)) {
                violated = true;
                context.budget().spend(0);
                if (!modelRepair.nudge(atom.unknown.expanded(), count, context.budget())) {
                    split(atom);
                }
            }
        }
        if (violated) {
            feasibility.adoptValues();
        }
        rounds += splits > splitsBefore ? 1 : 0;
        return splits == splitsBefore;
    }

    /** Splits the new disequalities at once if told to, or if waiting has failed often enough. */
    public void splitEagerly(boolean fromTheStart) {
        while ((fromTheStart || rounds >= LAZY_ROUNDS) && next < bounds.disequalities.size()) {
            BoundAtom atom = bounds.disequalities.get(next++);
            if (!atom.split) {
                split(atom);
            }
        }
    }

    private void split(BoundAtom equality) {
        Rational value = equality.threshold.real();
        int below = constraints.upperBound(equality.unknown, value, true);
        int above = SatLiterals.negate(constraints.upperBound(equality.unknown, value, false));
        equality.split = true;
        splits++;
        bounds.lemma(ArithInferences.TRICHOTOMY, equality.literal, below, above);
    }

    public void backtrack() {
        next = Math.min(next, bounds.disequalities.size());
    }

    /** Goes back to splitting lazily: the next problem may be of another kind. */
    public void scopePopped() {
        rounds = 0;
    }
}
