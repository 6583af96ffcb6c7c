package org.whittle.solver;

/**
 * Stops the checks of every solver whose {@link Settings#withCancellation settings} hold it: those that are running,
 * and all that begin later. Unlike {@link Solver#interrupt}, it cannot come too early.
 */
public final class CancellationToken {
    private volatile boolean cancelled;

    private CancellationToken() {}

    public static CancellationToken create() {
        return new CancellationToken();
    }

    /** Any thread may call this. It cannot be undone: give the solver another token to go on. */
    public void cancel() {
        cancelled = true;
    }

    public boolean isCancelled() {
        return cancelled;
    }
}
