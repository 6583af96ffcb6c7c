package org.whittle.solver.script;

import org.jspecify.annotations.Nullable;
import org.whittle.terms.Reason;

/**
 * Remembers that a command was dropped for want of time or memory, or by a fault of Whittle's. Unlike a bad command it
 * was part of the problem. Without an assertion {@code unsat} still holds, but {@code sat} does not. Without a
 * declaration neither does, since its name may now be read as the built-in one that it was to hide.
 */
final class LostCommands {
    /** The scope of what outlives every pop, and {@code reset-assertions} too. */
    static final int GLOBAL = -1;

    private static final int NONE = Integer.MAX_VALUE;

    private int outermostLoss = NONE;
    private int outermostDeclaration = NONE;
    private Reason reason = Reason.OUT_OF_MEMORY;

    void record(Reason cause, int scope, boolean declaration) {
        if (scope < outermostLoss) {
            outermostLoss = scope;
            reason = cause;
        }
        if (declaration) {
            outermostDeclaration = Math.min(outermostDeclaration, scope);
        }
    }

    /** Why the assertions are incomplete; null if they are not. */
    @Nullable
    Reason reason() {
        return outermostLoss == NONE ? null : reason;
    }

    boolean includeADeclaration() {
        return outermostDeclaration != NONE;
    }

    /** Follows a pop that has left this scope the innermost. */
    void keepUpTo(int scope) {
        outermostLoss = outermostLoss > scope ? NONE : outermostLoss;
        outermostDeclaration = outermostDeclaration > scope ? NONE : outermostDeclaration;
    }

    /** Follows a reset that drops all assertions and makes all declarations global. */
    void keepOnlyDeclarations() {
        outermostDeclaration = includeADeclaration() ? GLOBAL : NONE;
        outermostLoss = outermostDeclaration;
    }

    void reset() {
        outermostLoss = NONE;
        outermostDeclaration = NONE;
    }
}
