package org.whittle.terms.internal.smtlib;

/** The kinds of token in SMT-LIB text. */
public enum Token {
    OPEN,
    CLOSE,
    SYMBOL,
    KEYWORD,
    NUMERAL,
    DECIMAL,
    HEXADECIMAL,
    BINARY,
    STRING,
    /** Characters that form no token. */
    MALFORMED,
    /** A string or quoted symbol that the input ends in. */
    UNCLOSED,
    END
}
