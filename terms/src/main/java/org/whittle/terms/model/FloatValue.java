package org.whittle.terms.model;

import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Floats;
import org.whittle.terms.Rational;
import org.whittle.terms.Sort;
import org.whittle.terms.internal.Hashing;
import org.whittle.terms.internal.fp.ExactArithmetic;
import org.whittle.terms.internal.fp.FloatSort;

/**
 * A binary floating-point value. There are two zeros and one NaN, as in {@link Double#equals}, and the order is that of
 * {@link Double#compare}.
 */
public final class FloatValue implements ScalarValue, Comparable<FloatValue> {
    /** A {@link #rational} has at most about this many bits. Only an exponent of more than 21 bits reaches further. */
    public static final int MAX_RATIONAL_BITS = 1 << 21;

    private enum Kind {
        ZERO,
        SUBNORMAL,
        NORMAL,
        INFINITE,
        NAN
    }

    private final Sort sort;
    private final Kind kind;
    private final boolean negative;
    /** The pattern without its sign: in the one field up to a width of 64 bits, and else in the other. */
    private final long narrow;

    private final @Nullable BigInteger wide;

    private FloatValue(Sort sort, Kind kind, boolean negative, long narrow, @Nullable BigInteger wide) {
        this.sort = sort;
        this.kind = kind;
        this.negative = negative;
        this.narrow = narrow;
        this.wide = wide;
    }

    public static FloatValue of(float number) {
        return ofBits(Floats.FLOAT32, Float.floatToRawIntBits(number));
    }

    public static FloatValue of(double number) {
        return ofBits(Floats.FLOAT64, Double.doubleToRawLongBits(number));
    }

    /** The number, rounded to the format. Zero is positive. */
    public static FloatValue of(Sort sort, RoundingModeValue mode, Rational number) {
        return ExactArithmetic.ofRational(sort, mode, number);
    }

    /** The value of an IEEE 754 pattern. Bits past the format's width are ignored. */
    public static FloatValue ofBits(Sort sort, long bits) {
        int width = FloatSort.width(sort);
        if (width > Long.SIZE) {
            return ofBits(sort, BigInteger.valueOf(bits));
        }
        int fractionWidth = sort.significandWidth() - 1;
        long magnitude = bits & ((1L << (width - 1)) - 1);
        long fraction = magnitude & ((1L << fractionWidth) - 1);
        Kind kind = kindOf(sort, magnitude >>> fractionWidth, fraction == 0);
        return kind == Kind.NAN
                ? nan(sort)
                : new FloatValue(sort, kind, (bits >>> (width - 1) & 1) != 0, magnitude, null);
    }

    /** The value of an IEEE 754 pattern. Bits past the format's width are ignored. */
    public static FloatValue ofBits(Sort sort, BigInteger bits) {
        int width = FloatSort.width(sort);
        if (width <= Long.SIZE) {
            return ofBits(sort, bits.longValue());
        }
        int fractionWidth = sort.significandWidth() - 1;
        BigInteger magnitude = bits.and(ones(width - 1));
        boolean noFraction = magnitude.signum() == 0 || magnitude.getLowestSetBit() >= fractionWidth;
        Kind kind = kindOf(sort, magnitude.shiftRight(fractionWidth).longValue(), noFraction);
        return kind == Kind.NAN ? nan(sort) : new FloatValue(sort, kind, bits.testBit(width - 1), 0, magnitude);
    }

    private static Kind kindOf(Sort sort, long biasedExponent, boolean noFraction) {
        if (biasedExponent == 0) {
            return noFraction ? Kind.ZERO : Kind.SUBNORMAL;
        }
        if (biasedExponent == (1L << sort.exponentWidth()) - 1) {
            return noFraction ? Kind.INFINITE : Kind.NAN;
        }
        return Kind.NORMAL;
    }

    public static FloatValue nan(Sort sort) {
        BigInteger quiet = ones(sort.exponentWidth() + 1).shiftLeft(sort.significandWidth() - 2);
        return FloatSort.width(sort) > Long.SIZE
                ? new FloatValue(sort, Kind.NAN, false, 0, quiet)
                : new FloatValue(sort, Kind.NAN, false, quiet.longValue(), null);
    }

    public static FloatValue zero(Sort sort, boolean negative) {
        return ofBits(sort, 0).withSign(negative);
    }

    public static FloatValue infinity(Sort sort, boolean negative) {
        FloatValue positive = FloatSort.width(sort) > Long.SIZE
                ? ofBits(sort, ones(sort.exponentWidth()).shiftLeft(sort.significandWidth() - 1))
                : ofBits(sort, ((1L << sort.exponentWidth()) - 1) << (sort.significandWidth() - 1));
        return positive.withSign(negative);
    }

    private static BigInteger ones(int count) {
        return BigInteger.ONE.shiftLeft(count).subtract(BigInteger.ONE);
    }

    public boolean isNaN() {
        return kind == Kind.NAN;
    }

    public boolean isInfinite() {
        return kind == Kind.INFINITE;
    }

    /** Neither infinite nor NaN. */
    public boolean isFinite() {
        return kind != Kind.NAN && kind != Kind.INFINITE;
    }

    public boolean isZero() {
        return kind == Kind.ZERO;
    }

    public boolean isSubnormal() {
        return kind == Kind.SUBNORMAL;
    }

    public boolean isNormal() {
        return kind == Kind.NORMAL;
    }

    /** True for the negative zero, and false for NaN. */
    public boolean isNegative() {
        return negative;
    }

    public FloatValue negate() {
        return withSign(!negative);
    }

    public FloatValue abs() {
        return withSign(false);
    }

    /** The same magnitude with this sign. NaN has none. */
    public FloatValue withSign(boolean isNegative) {
        return isNegative == negative || isNaN() ? this : new FloatValue(sort, kind, isNegative, narrow, wide);
    }

    /** The IEEE 754 pattern. That of NaN is positive and quiet, as that of {@link Double#NaN} is. */
    public BitVecValue bits() {
        int width = FloatSort.width(sort);
        return wide == null
                ? BitVecValue.of(lowBits(), width)
                : BitVecValue.of(negative ? wide.setBit(width - 1) : wide, width);
    }

    /** The lowest 64 of the {@link #bits}, with zeros above the width. */
    public long lowBits() {
        return wide != null ? wide.longValue() : negative ? narrow | 1L << (FloatSort.width(sort) - 1) : narrow;
    }

    /** The magnitude of a finite value is this integer times 2 to the {@link #scale}. */
    public BigInteger significand() {
        int fractionWidth = sort.significandWidth() - 1;
        BigInteger fraction =
                wide != null ? wide.and(ones(fractionWidth)) : BigInteger.valueOf(narrow & ((1L << fractionWidth) - 1));
        return isNormal() ? fraction.setBit(fractionWidth) : fraction;
    }

    /** The exponent of the last bit of the {@link #significand}. */
    public int scale() {
        int fractionWidth = sort.significandWidth() - 1;
        int biased = wide != null ? wide.shiftRight(fractionWidth).intValue() : (int) (narrow >>> fractionWidth);
        return FloatSort.lowestExponent(sort) + Math.max(biased, 1) - 1;
    }

    /** Whether {@link #rational} has a result: the value is finite, and within {@link #MAX_RATIONAL_BITS}. */
    public boolean hasRational() {
        return isZero() || (isFinite() && Math.abs(scale()) <= MAX_RATIONAL_BITS);
    }

    /**
     * The exact number.
     *
     * @throws ArithmeticException unless it {@link #hasRational}
     */
    public Rational rational() {
        if (!hasRational()) {
            throw new ArithmeticException(this + (isFinite() ? " has too many digits" : " is no real number"));
        }
        BigInteger signed = negative ? significand().negate() : significand();
        int scale = isZero() ? 0 : scale();
        return scale >= 0
                ? Rational.of(signed.shiftLeft(scale))
                : Rational.of(signed, BigInteger.ONE.shiftLeft(-scale));
    }

    /** The nearest {@code float}: this value itself, bit for bit, if its format is no wider. */
    public float floatValue() {
        return Float.intBitsToFloat((int) nearestIn(Floats.FLOAT32).lowBits());
    }

    /** The nearest {@code double}: this value itself, bit for bit, if its format is no wider. */
    public double doubleValue() {
        return Double.longBitsToDouble(nearestIn(Floats.FLOAT64).lowBits());
    }

    private FloatValue nearestIn(Sort format) {
        return format == sort ? this : ExactArithmetic.convert(format, RoundingModeValue.NEAREST_EVEN, this);
    }

    @Override
    public Sort sort() {
        return sort;
    }

    /** Among values of one format, the negative zero is below the positive one, and NaN is last. */
    @Override
    public int compareTo(FloatValue other) {
        if (sort != other.sort) {
            int order = Integer.compare(sort.exponentWidth(), other.sort.exponentWidth());
            return order != 0 ? order : Integer.compare(sort.significandWidth(), other.sort.significandWidth());
        }
        if (negative != other.negative) {
            return negative ? -1 : 1;
        }
        int order = wide != null ? wide.compareTo(other.wide) : Long.compare(narrow, other.narrow);
        return negative ? -order : order;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof FloatValue that
                && sort == that.sort
                && negative == that.negative
                && narrow == that.narrow
                && Objects.equals(wide, that.wide);
    }

    @Override
    public int hashCode() {
        long magnitude = Hashing.combine(wide != null ? wide.hashCode() : narrow, sort.hashCode());
        return (int) Hashing.combine(magnitude, negative ? 1 : 0);
    }

    @Override
    public String toString() {
        if (kind != Kind.NORMAL && kind != Kind.SUBNORMAL) {
            String name = isNaN() ? "NaN" : (negative ? "-" : "+") + (isZero() ? "zero" : "oo");
            return "(_ " + name + " " + sort.exponentWidth() + " " + sort.significandWidth() + ")";
        }
        // A bit above the pattern keeps its leading zeros.
        String digits = bits().unsigned().setBit(FloatSort.width(sort)).toString(2);
        int fraction = 2 + sort.exponentWidth();
        return "(fp #b" + digits.charAt(1) + " #b" + digits.substring(2, fraction) + " #b" + digits.substring(fraction)
                + ")";
    }
}
