package org.whittle.terms.internal;

import java.math.BigInteger;
import org.whittle.terms.Rational;
import org.whittle.terms.SortException;

/** Reads runs of digits. */
public final class Numerals {
    /** Enough for any value of the widest bit-vector. */
    public static final int MAX_DIGITS = 1 << 20;

    private static final int DIRECT_DIGITS = 1000;

    private Numerals() {}

    /** Whether the text, from this position on, is one or more decimal digits. */
    public static boolean isNumeral(String text, int from) {
        for (int i = from; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return from < text.length();
    }

    public static BigInteger natural(String digits, int radix) {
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

    /** The value of digits with or without a point. */
    public static Rational decimal(String text) {
        int point = text.indexOf('.');
        if (point < 0) {
            return Rational.of(natural(text, 10));
        }
        BigInteger scaled = natural(text.substring(0, point).concat(text.substring(point + 1)), 10);
        return Rational.of(scaled, BigInteger.TEN.pow(text.length() - point - 1));
    }
}
