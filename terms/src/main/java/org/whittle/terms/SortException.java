package org.whittle.terms;

/** A term or sort was built from parts that do not fit. The message gives the cause. */
public final class SortException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    public SortException(String cause) {
        super(cause);
    }
}
