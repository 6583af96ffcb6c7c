package org.whittle.solver.engine.arith.nonlinear;

import java.util.function.Predicate;
import org.whittle.terms.Budget;

/**
 * Gives a costly technique a share of the work. It is due once the rest of the search has caught up with what it has
 * spent, and a run that ends at its limit doubles the limit.
 */
final class Turns {
    private final long firstLimit;
    private final int othersShare;
    private long limit;
    private long dueAt;

    /** For each unit of work in a run that fails, the others get so many. */
    Turns(long firstLimit, int othersShare) {
        this.firstLimit = firstLimit;
        this.othersShare = othersShare;
        this.limit = firstLimit;
    }

    void reset() {
        limit = firstLimit;
        dueAt = 0;
    }

    /**
     * Runs the technique if it is due.
     *
     * @param clock the work of this check so far
     * @return whether it ran and succeeded
     */
    boolean take(long clock, Budget budget, Predicate<Budget> technique) {
        if (clock < dueAt || budget.isExhausted()) {
            return false;
        }
        Budget share = budget.limitedTo(limit);
        boolean succeeded;
        try {
            succeeded = technique.test(share);
        } catch (Budget.Exhausted exhausted) {
            succeeded = false;
        }
        long spent = share.spent();
        dueAt = succeeded ? clock : clock + spent * (1 + othersShare);
        limit = !succeeded && spent >= limit ? 2 * limit : limit;
        return succeeded;
    }
}
