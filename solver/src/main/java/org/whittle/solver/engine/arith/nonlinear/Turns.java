package org.whittle.solver.engine.arith.nonlinear;

import java.util.function.Predicate;
import org.whittle.terms.Budget;

/**
 * Gives a costly technique a share of the work. After a failure it is due again once the rest of the search has caught up
 * with what it spent, and a run that ends at its limit doubles the limit.
 */
final class Turns {
    private final WorkClock clock;
    private final long firstLimit;
    private final int othersShare;
    private long limit;
    private long dueAt;

    /** For each unit of work in a run that fails, the others get so many. */
    Turns(WorkClock clock, long firstLimit, int othersShare) {
        this.clock = clock;
        this.firstLimit = firstLimit;
        this.othersShare = othersShare;
        this.limit = firstLimit;
    }

    void reset() {
        limit = firstLimit;
        dueAt = 0;
    }

    /** Runs the technique if it is due, and tells whether it ran and succeeded. */
    boolean take(Predicate<Budget> technique) {
        if (clock.now() < dueAt || clock.budget().isExhausted()) {
            return false;
        }
        Budget share = clock.budget().limitedTo(limit);
        if (succeeds(technique, share)) {
            return true;
        }
        dueAt = clock.now() + share.spent() * othersShare;
        limit = 2 * share.spent() >= limit ? 2 * limit : limit;
        return false;
    }

    static boolean succeeds(Predicate<Budget> technique, Budget share) {
        try {
            return technique.test(share);
        } catch (Budget.Exhausted exhausted) {
            return false;
        }
    }
}
