package org.whittle.solver;

import org.whittle.terms.Reason;

/** The check ended without an answer. The solver has lost nothing, and can be asked again. */
public final class Unknown implements Result {
    private final Reason reason;

    Unknown(Reason reason) {
        this.reason = reason;
    }

    public Reason reason() {
        return reason;
    }

    @Override
    public String toString() {
        return "unknown";
    }
}
