package org.whittle.solver.tactics;

import org.whittle.solver.SolverTactics;
import org.whittle.tactics.Goal;
import org.whittle.tactics.NamedTactic;
import org.whittle.tactics.Parameters;
import org.whittle.tactics.Tactic;
import org.whittle.tactics.TacticResult;
import org.whittle.tactics.Tactics;

/** The combinator {@code slice} as it is mostly wanted, with the standard pipeline and a search for each part. */
public final class SolveInSlices extends NamedTactic {
    public SolveInSlices() {
        super(
                "slice",
                "decides each independent part of a whole goal by itself, as (slice (then standard smt))",
                SolverTactics.SMT_SEED);
    }

    @Override
    public boolean splitsOrSolves() {
        return true;
    }

    @Override
    protected TacticResult run(Goal goal, Parameters values) {
        Tactic search = new Smt().with(SolverTactics.SMT_SEED, values.get(SolverTactics.SMT_SEED));
        return Tactics.slice(Tactics.standard().then(search)).apply(goal);
    }
}
