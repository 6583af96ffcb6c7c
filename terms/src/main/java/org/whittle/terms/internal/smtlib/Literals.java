package org.whittle.terms.internal.smtlib;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.BitVectors;
import org.whittle.terms.Rational;
import org.whittle.terms.Sort;
import org.whittle.terms.SortException;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.model.ElementValue;

/** The spelling of numbers, bit-vectors and abstract values. */
final class Literals {
    /** Enough for any value of the widest bit-vector. */
    static final int MAX_DIGITS = 1 << 20;

    private static final int DIRECT_DIGITS = 1000;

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

    static boolean isNumeral(String text, int from) {
        for (int i = from; i < text.length(); i++) {
            if (!isDigit(text.charAt(i), 10)) {
                return false;
            }
        }
        return from < text.length();
    }

    static BigInteger natural(String digits, int radix) {
        if (digits.length() > MAX_DIGITS) {
            throw new SortException("a literal has at most " + MAX_DIGITS + " digits");
        }
        if (digits.length() <= 15) {
            return BigInteger.valueOf(Long.parseLong(digits, radix));
        }
        if (digits.length() <= DIRECT_DIGITS) {
            return new BigInteger(digits, radix);
        }
        // BigInteger's own reading is quadratic.
        int half = digits.length() / 2;
        BigInteger scale = BigInteger.valueOf(radix).pow(digits.length() - half);
        return natural(digits.substring(0, half), radix).multiply(scale).add(natural(digits.substring(half), radix));
    }

    static Rational decimal(String text) {
        int point = text.indexOf('.');
        if (point < 0) {
            return Rational.of(natural(text, 10));
        }
        BigInteger scaled = natural(text.substring(0, point).concat(text.substring(point + 1)), 10);
        return Rational.of(scaled, BigInteger.TEN.pow(text.length() - point - 1));
    }

    /** The value of {@code #x...} or {@code #b...}. */
    static Term bitVector(String text) {
        boolean binary = text.charAt(1) == 'b';
        int width = Sort.bitVec((text.length() - 2L) * (binary ? 1 : 4)).width();
        return BitVectors.bitVec(natural(text.substring(2), binary ? 2 : 16), width);
    }

    /** The number that a symbol such as {@code -3} or {@code -0.5} spells for Z3, or null. */
    static @Nullable Term negativeNumber(Name name, Sort numerals) {
        Token kind = name.bytes.length > 1 && name.bytes[0] == '-'
                ? classify(name.bytes, 1, name.bytes.length)
                : Token.MALFORMED;
        if (kind != Token.NUMERAL && kind != Token.DECIMAL) {
            return null;
        }
        return Terms.number(decimal(name.text().substring(1)).negate(), kind == Token.NUMERAL ? numerals : Sort.REAL);
    }

    /** The element that a model writes as {@code (as @U_0 U)}, or null. */
    static @Nullable Term element(String name, Sort sort) {
        int number = name.lastIndexOf('_') + 1;
        if (!name.startsWith("@")
                || !sort.isUninterpreted()
                || !isNumeral(name, number)
                || name.length() - number > 18) {
            return null;
        }
        return ElementValue.of(sort, Long.parseLong(name.substring(number))).term();
    }
}
