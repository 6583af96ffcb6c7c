package org.whittle.tactics.internal.basic;

import org.whittle.tactics.Goal;
import org.whittle.tactics.NamedTactic;
import org.whittle.tactics.Parameters;
import org.whittle.tactics.TacticResult;
import org.whittle.terms.Reason;

/** Always fails. */
public final class Fail extends NamedTactic {
    public Fail() {
        super("fail", "always fails");
    }

    @Override
    protected TacticResult run(Goal goal, Parameters values) {
        return TacticResult.failed(Reason.failure("the tactic 'fail' was reached"));
    }
}
