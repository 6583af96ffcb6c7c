package org.whittle.solver.engine.quant.matching;

import org.whittle.solver.engine.quant.patterns.Trigger;
import org.whittle.terms.Term;

/** An instance that a trigger has found in the current branch. */
public final class Match {
    public final Trigger trigger;
    public final Term[] values;

    /** The matched term of the latest generation, and that generation. */
    public final Term cause;

    public final int generation;

    Match(Trigger trigger, Term[] values, Term cause, int generation) {
        this.trigger = trigger;
        this.values = values;
        this.cause = cause;
        this.generation = generation;
    }

    public int cost() {
        return (int) Math.min((long) generation + trigger.weight(), 1 << 30);
    }
}
