package org.whittle.solver.script;

import org.jspecify.annotations.Nullable;
import org.whittle.terms.Reason;

/**
 * Remembers that a declaration or assertion was dropped for want of time or memory. Unlike a bad command it was part of
 * the problem, so until its scope is closed {@code unsat} still holds, but {@code sat} does not.
 */
final class Losses {
    private static final int NONE = Integer.MAX_VALUE;

    private int outermostLoss = NONE;
    private Reason reason = Reason.OUT_OF_MEMORY;

    void record(Reason cause, int scopes) {
        if (scopes < outermostLoss) {
            outermostLoss = scopes;
            reason = cause;
        }
    }

    /** Why the assertions are incomplete; null if they are not. */
    @Nullable
    Reason reason() {
        return outermostLoss == NONE ? null : reason;
    }

    /** Follows a pop that has left this many scopes open. */
    void keepScopes(int scopes) {
        if (outermostLoss > scopes) {
            reset();
        }
    }

    void reset() {
        outermostLoss = NONE;
    }
}
