package org.whittle.tactics.internal.gates;

import org.whittle.terms.Reason;

/** A circuit was not built because it would not fit in memory. The graph is left intact. */
public final class CircuitTooLargeException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int limit;

    CircuitTooLargeException(int limit) {
        super(null, null, false, false);
        this.limit = limit;
    }

    @Override
    public String getMessage() {
        return "the bit-vector circuit needs more than " + limit + " gates";
    }

    public Reason reason() {
        return Reason.incomplete(getMessage());
    }
}
