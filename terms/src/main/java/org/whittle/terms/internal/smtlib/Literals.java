package org.whittle.terms.internal.smtlib;

import org.jspecify.annotations.Nullable;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.Numerals;

/** Tells the kinds of literal token apart. */
final class Literals {
    private Literals() {}

    /** The kind of literal that the bytes spell. */
    static Token classify(byte[] bytes, int from, int to) {
        if (bytes[from] == '#') {
            int radix = to - from < 3 ? 0 : bytes[from + 1] == 'x' ? 16 : bytes[from + 1] == 'b' ? 2 : 0;
            if (radix == 0 || endOfDigits(bytes, from + 2, to, radix) != to) {
                return Token.MALFORMED;
            }
            return radix == 2 ? Token.BINARY : Token.HEXADECIMAL;
        }
        int point = endOfDigits(bytes, from, to, 10);
        if (point == to) {
            return Token.NUMERAL;
        }
        boolean decimal = point > from && bytes[point] == '.' && endOfDigits(bytes, point + 1, to, 10) == to;
        return decimal ? Token.DECIMAL : Token.MALFORMED;
    }

    private static int endOfDigits(byte[] bytes, int from, int to, int radix) {
        int end = from;
        while (end < to && isDigit(bytes[end], radix)) {
            end++;
        }
        return end;
    }

    private static boolean isDigit(int character, int radix) {
        int lowerCase = character | 0x20;
        return (character >= '0' && character <= '9' && character - '0' < radix)
                || (radix == 16 && lowerCase >= 'a' && lowerCase <= 'f');
    }

    /** The number that a symbol such as {@code -3} or {@code -0.5} spells for Z3, or null. */
    static @Nullable Term negativeNumber(Name name, Sort numerals) {
        Token kind = name.bytes.length > 1 && name.bytes[0] == '-'
                ? classify(name.bytes, 1, name.bytes.length)
                : Token.MALFORMED;
        if (kind != Token.NUMERAL && kind != Token.DECIMAL) {
            return null;
        }
        return Terms.number(
                Numerals.decimal(name.text().substring(1)).negate(), kind == Token.NUMERAL ? numerals : Sort.REAL);
    }
}
