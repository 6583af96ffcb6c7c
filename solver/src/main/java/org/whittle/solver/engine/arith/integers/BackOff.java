package org.whittle.solver.engine.arith.integers;

/** Runs a costly technique less and less often while it fails. */
final class BackOff {
    private static final int LONGEST_PAUSE = 256;

    private final int shortestPause;
    private int pause;
    private int wait;

    /** The first run comes after the wait; after a success, runs are this many calls apart. */
    BackOff(int wait, int shortestPause) {
        this.wait = wait;
        this.shortestPause = shortestPause;
        this.pause = shortestPause;
    }

    boolean isDue() {
        return wait-- <= 0;
    }

    /** Notes how a run went, and passes that on. */
    boolean ran(boolean succeeded) {
        pause = succeeded ? shortestPause : Math.min(LONGEST_PAUSE, 2 * pause + 1);
        wait = pause;
        return succeeded;
    }
}
