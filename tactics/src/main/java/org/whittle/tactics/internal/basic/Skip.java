package org.whittle.tactics.internal.basic;

import org.whittle.tactics.Goal;
import org.whittle.tactics.NamedTactic;
import org.whittle.tactics.Parameters;
import org.whittle.tactics.TacticResult;

/** Does nothing. */
public final class Skip extends NamedTactic {
    public Skip() {
        super("skip", "leaves the goal as it is");
    }

    @Override
    protected TacticResult run(Goal goal, Parameters values) {
        return goal;
    }
}
