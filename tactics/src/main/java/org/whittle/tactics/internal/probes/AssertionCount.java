package org.whittle.tactics.internal.probes;

import org.whittle.tactics.Goal;
import org.whittle.tactics.NamedProbe;

/** The number of assertions. */
public final class AssertionCount extends NamedProbe {

    public AssertionCount() {
        super("size", "the number of assertions");
    }

    @Override
    public double measure(Goal goal) {
        return goal.size();
    }
}
