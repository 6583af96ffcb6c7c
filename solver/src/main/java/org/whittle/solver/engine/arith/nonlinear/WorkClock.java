package org.whittle.solver.engine.arith.nonlinear;

import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.terms.Budget;

/** The work of a search so far, over all the budgets that its checks and their pauses have had. */
final class WorkClock {
    private final TheoryContext context;
    private @Nullable Budget budget;
    private long lastReading;
    private long total;

    WorkClock(TheoryContext context) {
        this.context = context;
    }

    Budget budget() {
        return context.budget();
    }

    long now() {
        long reading = context.budget().spent();
        total += context.budget() == budget ? reading - lastReading : reading;
        budget = context.budget();
        lastReading = reading;
        return total;
    }
}
