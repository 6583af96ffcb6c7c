package org.whittle.tactics;

import java.time.Duration;
import org.whittle.terms.Budget;

/** Runs a tactic on a part of the goal's budget, and fails if that part runs out. */
final class TryFor extends Combinator {
    private final long limit;
    private final boolean countsWork;

    /** The limit is in units of work, or else in milliseconds. */
    TryFor(Tactic tactic, long limit, boolean countsWork) {
        super(countsWork ? "try-for-work" : "try-for", tactic);
        if (limit < 0) {
            throw new IllegalArgumentException("a limit cannot be negative");
        }
        this.limit = limit;
        this.countsWork = countsWork;
    }

    @Override
    public TacticResult apply(Goal goal) {
        Budget whole = goal.budget();
        Budget part = countsWork ? whole.limitedTo(limit) : whole.limitedTo(Duration.ofMillis(limit));
        try {
            return parts[0].apply(goal.withBudget(part)).mapGoals(subgoal -> subgoal.withBudget(whole));
        } catch (Budget.Exhausted stop) {
            if (stop.budget() != part) {
                throw stop;
            }
            return TacticResult.failed(stop.reason());
        }
    }

    @Override
    String trailingOperand() {
        return " " + limit;
    }
}
