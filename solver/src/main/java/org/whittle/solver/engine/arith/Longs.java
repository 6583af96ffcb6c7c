package org.whittle.solver.engine.arith;

import java.math.BigInteger;

/** Whole-number helpers. A number is small if its magnitude is below 2^62, so that two can be added unchecked. */
final class Longs {
    private static final int SMALL_BITS = 62;

    private Longs() {}

    static boolean fits(long magnitude) {
        return magnitude >>> SMALL_BITS == 0;
    }

    static boolean fits(BigInteger number) {
        return number.bitLength() <= SMALL_BITS && fits(Math.abs(number.longValue()));
    }

    /** Whether the product is surely small. A magnitude may be the bitwise or of several. */
    static boolean productFits(long magnitude, long otherMagnitude) {
        return Long.numberOfLeadingZeros(magnitude) + Long.numberOfLeadingZeros(otherMagnitude)
                >= 2 * Long.SIZE - SMALL_BITS;
    }

    /** Compares {@code a * b} with {@code c * d} in 128 bits. */
    static int compareProducts(long a, long b, long c, long d) {
        int order = Long.compare(Math.multiplyHigh(a, b), Math.multiplyHigh(c, d));
        return order != 0 ? order : Long.compareUnsigned(a * b, c * d);
    }

    /** The greatest common divisor of a number that is not negative and a positive one. */
    static long gcd(long number, long positive) {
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

    /** The library's gcd takes one step for each bit, so the common easy cases are taken out first. */
    static BigInteger gcd(BigInteger number, BigInteger positive) {
        if (number.signum() == 0 || positive.equals(BigInteger.ONE)) {
            return positive;
        }
        if (positive.bitCount() == 1) {
            return BigInteger.ONE.shiftLeft(Math.min(number.getLowestSetBit(), positive.getLowestSetBit()));
        }
        BigInteger rest = number.remainder(positive).abs();
        if (rest.signum() == 0) {
            return positive;
        }
        return fits(rest)
                ? BigInteger.valueOf(gcd(positive.remainder(rest).longValue(), rest.longValue()))
                : positive.gcd(rest);
    }

    static BigInteger times(BigInteger number, BigInteger factor) {
        return factor.equals(BigInteger.ONE) ? number : number.multiply(factor);
    }
}
