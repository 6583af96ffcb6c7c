package org.whittle.tactics.internal.probes;

import org.whittle.tactics.Goal;
import org.whittle.tactics.NamedProbe;
import org.whittle.tactics.internal.goals.GoalSubterms;

/** The number of distinct subterms. */
public final class SubtermCount extends NamedProbe {

    public SubtermCount() {
        super("num-exprs", "the number of distinct subterms");
    }

    @Override
    public double measure(Goal goal) {
        return GoalSubterms.of(goal).bottomUp().size();
    }
}
