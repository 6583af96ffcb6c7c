package org.whittle.terms.internal.smtlib;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Stops the reading of one command at a time limit. Its length is no guide: thirty definitions that each apply the last
 * one twice expand to a billion terms.
 *
 * <p>The clock starts only after the first steps of a command and stands still during waits for input, so neither a cold
 * JVM nor a slow client can cost an ordinary assertion.
 */
public final class ReadingLimit {
    private static final long FREE_STEPS = 1 << 17;
    private static final long STEPS_BETWEEN_POLLS = 1 << 10;

    private @Nullable Duration limit;
    private long steps;
    private long startNanos;

    /** Unwinds the reading of a command whose time is up. */
    public static final class Reached extends RuntimeException {
        private static final long serialVersionUID = 1;

        private Reached() {
            super("the time limit was reached while this command was read", null, false, false);
        }
    }

    /** Lets each command take this long; null for no limit. */
    public void set(@Nullable Duration time) {
        limit = time;
    }

    void beginCommand() {
        steps = 0;
    }

    /** Counts a term that is read or built. */
    void step() {
        if ((++steps & (STEPS_BETWEEN_POLLS - 1)) == 0) {
            poll();
        }
    }

    private void poll() {
        if (limit == null || steps < FREE_STEPS) {
            return;
        }
        if (steps == FREE_STEPS) {
            startNanos = System.nanoTime();
        } else if (Duration.ofNanos(System.nanoTime() - startNanos).compareTo(limit) >= 0) {
            throw new Reached();
        }
    }

    void waited(long nanos) {
        startNanos += nanos;
    }
}
