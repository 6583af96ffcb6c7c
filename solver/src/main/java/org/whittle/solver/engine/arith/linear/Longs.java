package org.whittle.solver.engine.arith.linear;

import java.math.BigInteger;

/** Whole-number helpers. A number is small if its magnitude is below 2^62, so that two can be added unchecked. */
public final class Longs {
    private static final int SMALL_BITS = 62;

    private Longs() {}

    static boolean fits(long magnitude) {
        return magnitude >>> SMALL_BITS == 0;
    }

    static boolean fits(BigInteger number) {
        return number.bitLength() <= SMALL_BITS && fits(Math.abs(number.longValue()));
    }

    /** Whether the product is surely small. A magnitude may be the bitwise or of several. */
    public static boolean productFits(long magnitude, long otherMagnitude) {
        return Long.numberOfLeadingZeros(magnitude) + Long.numberOfLeadingZeros(otherMagnitude)
                >= 2 * Long.SIZE - SMALL_BITS;
    }

    /** Compares {@code a * b} with {@code c * d} in 128 bits. */
    static int compareProducts(long a, long b, long c, long d) {
        int order = Long.compare(Math.multiplyHigh(a, b), Math.multiplyHigh(c, d));
        return order != 0 ? order : Long.compareUnsigned(a * b, c * d);
    }

    /** The greatest common divisor of a number that is not negative and a positive one. */
    public static long gcd(long number, long positive) {
        if (number == 1 || positive == 1) {
            return 1;
        }
        long rest = number % positive;
        if (rest == 0) {
            return positive;
        }
        int twos = Long.numberOfTrailingZeros(rest | positive);
        long odd = positive >> Long.numberOfTrailingZeros(positive);
        while (rest != 0) {
            rest >>= Long.numberOfTrailingZeros(rest);
            long difference = Math.abs(rest - odd);
            odd = Math.min(rest, odd);
            rest = difference;
        }
        return odd << twos;
    }

    /** The library's gcd takes a pass over the numbers for each bit; Lehmer's method takes one for about 30. */
    public static BigInteger gcd(BigInteger number, BigInteger positive) {
        if (number.signum() == 0 || positive.equals(BigInteger.ONE)) {
            return positive;
        }
        if (positive.bitCount() == 1) {
            return BigInteger.ONE.shiftLeft(Math.min(number.getLowestSetBit(), positive.getLowestSetBit()));
        }
        BigInteger[] pair = {positive, number.remainder(positive).abs()};
        while (!fits(pair[1])) {
            advanceEuclid(pair);
        }
        return pair[1].signum() == 0
                ? pair[0]
                : BigInteger.valueOf(gcd(pair[0].remainder(pair[1]).longValue(), pair[1].longValue()));
    }

    /** Makes as many steps of Euclid's algorithm on a falling pair as its leading bits determine, and at least one. */
    private static void advanceEuclid(BigInteger[] pair) {
        int shift = pair[0].bitLength() - (SMALL_BITS - 1);
        long high = pair[0].shiftRight(shift).longValue();
        long low = pair[1].shiftRight(shift).longValue();
        // The new pair is (a, b) and (c, d) times the old one.
        long a = 1;
        long b = 0;
        long c = 0;
        long d = 1;
        while (low + c != 0 && low + d != 0) {
            long quotient = (high + a) / (low + c);
            if (quotient != (high + b) / (low + d)) {
                break;
            }
            long nextC = a - quotient * c;
            long nextD = b - quotient * d;
            long nextLow = high - quotient * low;
            a = c;
            b = d;
            high = low;
            c = nextC;
            d = nextD;
            low = nextLow;
        }
        BigInteger first = b == 0 ? pair[1] : combine(pair, a, b);
        pair[1] = b == 0 ? pair[0].remainder(pair[1]) : combine(pair, c, d);
        pair[0] = first;
    }

    private static BigInteger combine(BigInteger[] pair, long first, long second) {
        return pair[0].multiply(BigInteger.valueOf(first)).add(pair[1].multiply(BigInteger.valueOf(second)));
    }

    static BigInteger times(BigInteger number, BigInteger factor) {
        return factor.equals(BigInteger.ONE) ? number : number.multiply(factor);
    }
}
