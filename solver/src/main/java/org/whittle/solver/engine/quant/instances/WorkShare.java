package org.whittle.solver.engine.quant.instances;

import org.jspecify.annotations.Nullable;
import org.whittle.terms.Budget;

/** The credit of a side search, which earns a fixed part of the work that the rest of the check spends. */
public final class WorkShare {
    private final int divisor;
    private long credit;
    private @Nullable Budget metered;
    private long reading;

    /** It earns one unit of work for this many. */
    public WorkShare(int divisor) {
        this.divisor = divisor;
    }

    public void restartWith(long advance) {
        credit = advance;
        metered = null;
    }

    /** What may be spent now; negative after an overdraft. */
    public long credit(Budget whole) {
        credit += whole == metered ? (whole.spent() - reading) / divisor : 0;
        metered = whole;
        reading = whole.spent();
        return credit;
    }

    /** Takes all the work since the last call of {@link #credit} as the side search's own. */
    public void pay(Budget whole) {
        credit -= whole.spent() - reading;
        reading = whole.spent();
    }
}
