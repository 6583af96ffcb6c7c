package org.whittle.tactics.internal.basic;

import org.whittle.tactics.Goal;
import org.whittle.tactics.NamedTactic;
import org.whittle.tactics.Parameters;
import org.whittle.tactics.TacticResult;
import org.whittle.terms.Reason;

/** Ends a pipeline that is meant to decide its goal, so that {@code or-else} goes on where it has not. */
public final class FailIfUndecided extends NamedTactic {
    public FailIfUndecided() {
        super("fail-if-undecided", "fails unless the goal is empty or false");
    }

    @Override
    protected TacticResult run(Goal goal, Parameters values) {
        return goal.size() == 0 ? goal : TacticResult.failed(Reason.failure("the goal is undecided"));
    }
}
