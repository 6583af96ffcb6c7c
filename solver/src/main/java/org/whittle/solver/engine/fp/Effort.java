package org.whittle.solver.engine.fp;

import org.whittle.terms.Budget;

/** Counts the operations on floats that a search makes, against its allowance and the check's budget. */
final class Effort {
    /** An operation takes about as long as this much of the SAT core's work. */
    static final int WORK_PER_STEP = 4;

    private final Budget budget;
    private long steps;
    private long limit;

    Effort(Budget budget) {
        this.budget = budget;
    }

    void allow(long more) {
        limit = steps + more;
    }

    void spend(long count) {
        steps += count;
        budget.charge(count * WORK_PER_STEP);
    }

    boolean isLeft() {
        return steps < limit && !budget.isExhausted();
    }

    long steps() {
        return steps;
    }
}
