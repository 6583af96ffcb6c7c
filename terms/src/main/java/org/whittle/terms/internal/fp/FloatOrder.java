package org.whittle.terms.internal.fp;

import java.math.BigInteger;
import org.whittle.terms.Sort;
import org.whittle.terms.model.FloatValue;
import org.whittle.terms.model.RoundingModeValue;

/** Comparisons, and steps along the line from the negative infinity through both zeros to the positive one. */
public final class FloatOrder {
    private FloatOrder() {}

    /** As IEEE 754 has it: the zeros are equal, and NaN compares with nothing. */
    public static boolean less(FloatValue left, FloatValue right) {
        return !right.isNaN() && left.compareTo(right) < 0 && !(left.isZero() && right.isZero());
    }

    public static boolean equal(FloatValue left, FloatValue right) {
        return left.isZero() ? right.isZero() : !left.isNaN() && left.equals(right);
    }

    public static boolean atMost(FloatValue left, FloatValue right) {
        return less(left, right) || equal(left, right);
    }

    /** The earlier on the line. */
    public static FloatValue lower(FloatValue left, FloatValue right) {
        return left.compareTo(right) <= 0 ? left : right;
    }

    /** The later on the line. */
    public static FloatValue higher(FloatValue left, FloatValue right) {
        return left.compareTo(right) >= 0 ? left : right;
    }

    /** The next value on the line. The positive infinity and NaN stay. */
    public static FloatValue next(FloatValue value) {
        if (value.isNaN() || (value.isInfinite() && !value.isNegative())) {
            return value;
        }
        if (value.isZero() && value.isNegative()) {
            return value.negate();
        }
        return FloatSort.width(value.sort()) <= Long.SIZE
                ? FloatValue.ofBits(value.sort(), value.lowBits() + (value.isNegative() ? -1 : 1))
                : at(value.sort(), position(value).add(BigInteger.ONE));
    }

    public static FloatValue previous(FloatValue value) {
        return next(value.negate()).negate();
    }

    /** How many steps a value is from the positive zero. The negative zero is at -1. */
    public static BigInteger position(FloatValue value) {
        BigInteger magnitude = value.abs().bits().unsigned();
        return value.isNegative() ? magnitude.not() : magnitude;
    }

    /** About how many steps lie between two numbers. */
    public static double distance(FloatValue one, FloatValue other) {
        if (FloatSort.width(one.sort()) > Long.SIZE) {
            return position(one).subtract(position(other)).abs().doubleValue();
        }
        long first = one.abs().lowBits();
        long second = other.abs().lowBits();
        return one.isNegative() == other.isNegative()
                ? (double) Math.abs(first - second)
                : 1.0 + (double) first + (double) second;
    }

    /** The value at a {@link #position}; past the ends, an infinity. */
    public static FloatValue at(Sort sort, BigInteger position) {
        boolean negative = position.signum() < 0;
        BigInteger magnitude = negative ? position.not() : position;
        FloatValue value = FloatValue.ofBits(sort, magnitude);
        return value.isNaN() || magnitude.bitLength() >= FloatSort.width(sort)
                ? FloatValue.infinity(sort, negative)
                : value.withSign(negative);
    }

    /** The largest finite value. */
    public static FloatValue largest(Sort sort) {
        return previous(FloatValue.infinity(sort, false));
    }

    public static FloatValue leastNormal(Sort sort) {
        return powerOfTwo(sort, FloatSort.minExponent(sort));
    }

    public static FloatValue one(Sort sort) {
        return powerOfTwo(sort, 0);
    }

    /** Zero or infinity if the format does not reach so far. */
    public static FloatValue powerOfTwo(Sort sort, long exponent) {
        return Rounding.toFormat(sort, RoundingModeValue.NEAREST_EVEN, false, BigInteger.ONE, exponent);
    }
}
