package org.whittle.solver.tactics;

import java.util.List;
import org.whittle.solver.SolverTactics;
import org.whittle.solver.backend.Backend;
import org.whittle.solver.backend.Outcome;
import org.whittle.solver.engine.Engine;
import org.whittle.tactics.Goal;
import org.whittle.tactics.NamedTactic;
import org.whittle.tactics.Parameters;
import org.whittle.tactics.TacticResult;
import org.whittle.terms.Budget;
import org.whittle.terms.internal.Counters;

/** Decides a whole goal with a new engine. */
public final class Smt extends NamedTactic {

    public Smt() {
        super("smt", "decides a whole goal by search", SolverTactics.SMT_SEED);
    }

    @Override
    public boolean splitsOrSolves() {
        return true;
    }

    @Override
    protected TacticResult run(Goal goal, Parameters values) {
        return goal.isWhole()
                ? solve(goal, new Engine(values.get(SolverTactics.SMT_SEED)))
                : skip(goal, "the goal is not the whole problem");
    }

    /** The verdict of a backend that is given the goal, or its reason for having none as a failure. */
    public static TacticResult solve(Goal goal, Backend backend) {
        try {
            return verdict(goal, backend);
        } finally {
            backend.close();
        }
    }

    private static TacticResult verdict(Goal goal, Backend backend) {
        goal.assertions().forEach(backend::add);
        Budget budget = goal.budget();
        Outcome outcome = backend.check(List.of(), budget);
        Counters counters = new Counters();
        backend.report(counters);
        counters.view().forEach(goal::count);
        if (outcome instanceof Outcome.Undecided undecided) {
            if (budget.isExhausted()) {
                throw budget.exhausted();
            }
            return TacticResult.failed(undecided.reason());
        }
        return outcome instanceof Outcome.Refuted refuted
                ? TacticResult.unsat(goal, refuted.dependencies())
                : TacticResult.sat(goal, backend.snapshot().get());
    }
}
