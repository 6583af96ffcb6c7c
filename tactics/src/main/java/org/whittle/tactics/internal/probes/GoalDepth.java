package org.whittle.tactics.internal.probes;

import org.whittle.tactics.Goal;
import org.whittle.tactics.NamedProbe;

/** The height of the highest assertion. */
public final class GoalDepth extends NamedProbe {

    public GoalDepth() {
        super("depth", "the height of the highest assertion");
    }

    @Override
    public double measure(Goal goal) {
        int depth = 0;
        for (int i = 0; i < goal.size(); i++) {
            depth = Math.max(depth, goal.formula(i).height());
        }
        return depth;
    }
}
