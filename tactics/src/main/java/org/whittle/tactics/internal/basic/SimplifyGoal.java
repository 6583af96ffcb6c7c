package org.whittle.tactics.internal.basic;

import org.whittle.tactics.Goal;
import org.whittle.tactics.NamedTactic;
import org.whittle.tactics.Parameters;
import org.whittle.tactics.TacticResult;

/** Brings a goal into the form that the other tactics look for: normal forms, one conjunct to an assertion. */
public final class SimplifyGoal extends NamedTactic {
    public SimplifyGoal() {
        super("simplify", "rewrites each assertion, splits conjunctions and drops duplicates");
    }

    @Override
    protected TacticResult run(Goal goal, Parameters values) {
        return goal.simplified();
    }
}
