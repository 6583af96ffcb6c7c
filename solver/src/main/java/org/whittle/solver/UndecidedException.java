package org.whittle.solver;

import org.whittle.terms.Reason;

/** A check ended without an answer where there is no {@link Unknown} to return, as in a stream of models. */
public final class UndecidedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Reason reason;

    UndecidedException(Reason reason) {
        super(reason.message());
        this.reason = reason;
    }

    public Reason reason() {
        return reason;
    }
}
