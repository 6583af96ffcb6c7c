package org.whittle.testkit.internal.bv.widths;

/** The rule is not one that the automaton can decide, or not within its limits. The message says why. */
final class OutOfReach extends RuntimeException {
    private static final long serialVersionUID = 1;

    OutOfReach(String reason) {
        super(reason, null, false, false);
    }
}
