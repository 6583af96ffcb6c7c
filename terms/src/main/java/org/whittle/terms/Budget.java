package org.whittle.terms;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Counts work, and stops it at a limit on work or time or at an interrupt. A unit of work is about one term visited or
 * one literal propagated, and does not depend on the machine. One thread spends from a budget; any may interrupt it.
 *
 * <p>A budget made from another is a part of it: it stops when the whole does, and what it spends counts in both.
 */
public final class Budget {
    /** Work between looks at the clock: well under a millisecond. */
    private static final long POLL_INTERVAL = 2048;

    private static final long NONE = Long.MAX_VALUE;

    private final @Nullable Budget whole;
    private final boolean sharesMeter;
    private final Meter meter;
    private final long start;
    private final long workLimit;
    private final long startNanos;
    private final long nanosLimit;
    private long grace;
    private @Nullable BooleanSupplier cancelled;
    private long nextPoll;
    private volatile boolean interrupted;
    private @Nullable Budget stoppedBy;
    private @Nullable Reason reason;

    private static final class Meter {
        long work;
    }

    private Budget(@Nullable Budget whole, boolean sharesMeter, long workLimit, long nanosLimit) {
        this.whole = whole;
        this.sharesMeter = sharesMeter;
        this.meter = whole != null && sharesMeter ? whole.meter : new Meter();
        this.start = meter.work;
        this.workLimit = workLimit;
        this.startNanos = nanosLimit == NONE ? 0 : System.nanoTime();
        this.nanosLimit = nanosLimit;
    }

    public static Budget unlimited() {
        return new Budget(null, false, NONE, NONE);
    }

    /** A part of this budget that also stops after this much work. */
    public Budget limitedTo(long work) {
        return new Budget(this, true, work, NONE);
    }

    /**
     * A part that is exhausted after this much work, but lets a step that is under way go on: {@link #spend} throws only
     * once the grace is used up too.
     */
    public Budget limitedTo(long work, long grace) {
        Budget part = limitedTo(work);
        part.grace = grace;
        return part;
    }

    /** A part of this budget that also stops after this much time. */
    public Budget limitedTo(Duration time) {
        return new Budget(this, true, NONE, time.toSeconds() > NONE / 2_000_000_000L ? NONE : time.toNanos());
    }

    /** A part of this budget that is interrupted once the condition holds. It is asked often, and on any thread. */
    public Budget interruptedWhen(BooleanSupplier condition) {
        Budget part = new Budget(this, true, NONE, NONE);
        part.cancelled = condition;
        return part;
    }

    /** A budget for another thread, with the work and time left in this one. Its work is not added to this one's. */
    public Budget forAnotherThread() {
        return new Budget(this, false, remaining(), NONE);
    }

    /** The work done since this budget was made. */
    public long spent() {
        return meter.work - start;
    }

    /** The work that may still be done; {@link Long#MAX_VALUE} if there is no limit. */
    public long remaining() {
        long least = NONE;
        for (Budget part = this; part != null; part = part.sharesMeter ? part.whole : null) {
            if (part.workLimit != NONE) {
                least = Math.min(least, Math.max(0, part.workLimit - part.spent()));
            }
        }
        return least;
    }

    /**
     * Counts work.
     *
     * @throws Exhausted if the work must stop
     */
    public void spend(long work) {
        meter.work += work;
        if (isExhausted() && !isInGrace()) {
            throw exhausted();
        }
    }

    private boolean isInGrace() {
        return reason == Reason.WORK_LIMIT
                && stoppedBy != null
                && stoppedBy.grace > 0
                && stoppedBy.spent() - stoppedBy.workLimit <= stoppedBy.grace;
    }

    /** Counts work and never throws, for code that can only stop where it asks {@link #isExhausted}. */
    public void charge(long work) {
        meter.work += work;
    }

    public boolean isExhausted() {
        return meter.work >= nextPoll && poll();
    }

    /** Stops the work at its next poll, and that of all parts. */
    public void interrupt() {
        interrupted = true;
    }

    /** What to throw, or to take the reason from, once {@link #isExhausted} holds. */
    public Exhausted exhausted() {
        if (stoppedBy == null || reason == null) {
            throw new IllegalStateException("the budget is not exhausted");
        }
        return new Exhausted(stoppedBy, reason);
    }

    private boolean poll() {
        boolean sameMeter = true;
        // The outermost cause wins, so that nobody takes the end of the whole for the end of its own part.
        for (Budget part = this; part != null; part = part.whole) {
            Reason cause = part.ownCause(sameMeter);
            if (cause != null) {
                stoppedBy = part;
                reason = cause;
            }
            sameMeter &= part.sharesMeter;
        }
        if (reason == null) {
            nextPoll = meter.work + Math.min(POLL_INTERVAL - 1, remaining()) + 1;
        }
        return reason != null;
    }

    private @Nullable Reason ownCause(boolean countsWork) {
        if (interrupted || (cancelled != null && cancelled.getAsBoolean())) {
            return Reason.INTERRUPTED;
        }
        if (countsWork && spent() > workLimit) {
            return Reason.WORK_LIMIT;
        }
        return nanosLimit != NONE && System.nanoTime() - startNanos >= nanosLimit ? Reason.TIMEOUT : null;
    }

    /** Unwinds work whose budget has run out. */
    public static final class Exhausted extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final transient Budget budget;
        private final transient Reason reason;

        private Exhausted(Budget budget, Reason reason) {
            super(reason.message(), null, false, false);
            this.budget = budget;
            this.reason = reason;
        }

        /** The budget whose own limit was reached. Whoever made it may catch this; all others let it pass. */
        public Budget budget() {
            return budget;
        }

        public Reason reason() {
            return reason;
        }
    }
}
