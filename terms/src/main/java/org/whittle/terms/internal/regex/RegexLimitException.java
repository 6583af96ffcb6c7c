package org.whittle.terms.internal.regex;

/** An expression or its derivatives outgrew the memory that one {@link Languages} may take. */
public final class RegexLimitException extends RuntimeException {
    private static final long serialVersionUID = 1;

    RegexLimitException(String message) {
        super(message, null, false, false);
    }
}
