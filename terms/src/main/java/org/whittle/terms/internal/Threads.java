package org.whittle.terms.internal;

/** Waiting for the threads of a race. */
public final class Threads {
    private Threads() {}

    /** Waits even if interrupted, since work stops through its budget. The flag is kept for the caller. */
    public static void awaitEnd(Thread thread) {
        boolean interrupted = false;
        while (thread.isAlive()) {
            try {
                thread.join();
            } catch (InterruptedException interruption) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
