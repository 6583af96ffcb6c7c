package org.whittle.terms.internal.regex;

import java.math.BigInteger;

/**
 * What the shape of an expression says of its words' lengths: each is {@code min + k * stride} for some natural {@code k},
 * and at most {@code max}. Not every such length need occur.
 */
record LengthBounds(long min, long max, long stride) {
    static final LengthBounds ZERO = new LengthBounds(0, 0, 0);
    static final LengthBounds ONE = new LengthBounds(1, 1, 0);
    static final LengthBounds ANY = new LengthBounds(0, Regex.UNBOUNDED, 1);
    static final LengthBounds POSITIVE = new LengthBounds(1, Regex.UNBOUNDED, 1);
    static final LengthBounds IMPOSSIBLE = new LengthBounds(1, 0, 1);

    /** Numbers from here on are not kept exactly, so that no sum overflows. */
    private static final long HUGE = 1L << 61;

    /** Two strides below this have a common multiple far below {@link #HUGE}. */
    private static final long SMALL = 1L << 29;

    private static LengthBounds of(long min, long max, long stride) {
        return min >= HUGE
                ? new LengthBounds(HUGE, Regex.UNBOUNDED, 1)
                : new LengthBounds(min, max >= HUGE ? Regex.UNBOUNDED : max, min == max ? 0 : stride);
    }

    boolean isImpossible() {
        return min > max;
    }

    boolean allows(long length) {
        return min <= length && length <= max && (stride <= 1 || (length - min) % stride == 0);
    }

    LengthBounds then(LengthBounds next) {
        return of(min + next.min, Math.min(max, HUGE) + Math.min(next.max, HUGE), gcd(stride, next.stride));
    }

    LengthBounds or(LengthBounds other) {
        long step = gcd(gcd(stride, other.stride), Math.abs(min - other.min));
        return of(Math.min(min, other.min), Math.max(max, other.max), step);
    }

    LengthBounds and(LengthBounds other) {
        long common = gcd(stride, other.stride);
        if (common != 0 && (min - other.min) % common != 0) {
            return IMPOSSIBLE;
        }
        LengthBounds sparser = Math.min(stride, other.stride) > 1 && Math.max(stride, other.stride) < SMALL
                ? commonLengths(other, common)
                : stride >= other.stride ? this : other;
        long least = Math.max(min, other.min);
        least += sparser.stride == 0 ? 0 : Math.floorMod(sparser.min - least, sparser.stride);
        long most = Math.min(max, other.max);
        return least > most ? IMPOSSIBLE : of(least, most, sparser.stride);
    }

    /** The lengths, with no regard to the bounds, that have both remainders. */
    private LengthBounds commonLengths(LengthBounds other, long common) {
        long modulus = other.stride / common;
        long inverse = BigInteger.valueOf(stride / common)
                .modInverse(BigInteger.valueOf(modulus))
                .longValue();
        long steps = Math.floorMod((other.min - min) / common, modulus) * inverse % modulus;
        return new LengthBounds(
                min % stride + (Math.floorMod(min / stride, modulus) + steps) * stride,
                Regex.UNBOUNDED,
                stride * modulus);
    }

    LengthBounds repeated(long least, long most) {
        return of(times(min, least), times(max, most), least == most ? stride : gcd(stride, min));
    }

    private static long times(long left, long right) {
        return left == 0 || right == 0 ? 0 : left > HUGE / right ? HUGE : left * right;
    }

    private static long gcd(long left, long right) {
        long larger = left;
        long smaller = right;
        while (smaller != 0) {
            long rest = larger % smaller;
            larger = smaller;
            smaller = rest;
        }
        return larger;
    }
}
