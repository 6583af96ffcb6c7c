package org.whittle.tactics.internal.probes;

import org.whittle.tactics.Goal;
import org.whittle.tactics.NamedProbe;

/** Whether the goal is the whole problem. */
public final class IsWhole extends NamedProbe {

    public IsWhole() {
        super("is-whole", "whether the goal is the whole problem");
    }

    @Override
    public double measure(Goal goal) {
        return goal.isWhole() ? 1 : 0;
    }

    @Override
    public String inWords(double value) {
        return value != 0 ? "the goal is the whole problem" : "the goal is not the whole problem";
    }
}
