package org.whittle.terms.internal.fp;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Rational;
import org.whittle.terms.Sort;
import org.whittle.terms.internal.arith.AlgebraicValues;
import org.whittle.terms.model.BitVecValue;
import org.whittle.terms.model.FloatValue;
import org.whittle.terms.model.NumberValue;
import org.whittle.terms.model.RoundingModeValue;
import org.whittle.terms.model.Value;

/**
 * The operations of IEEE 754: each computes on integers and rounds once. Where the exact result has no end, or is as long
 * as the range of the exponent, all that lies two places below the last kept bit is replaced by one set bit, which
 * rounds the same. So the cost depends on the precision alone.
 */
public final class ExactArithmetic {
    private ExactArithmetic() {}

    /** A finite number, with the sign of a zero. */
    private record Dyadic(boolean negative, BigInteger magnitude, long scale) {
        static Dyadic of(FloatValue value) {
            return new Dyadic(value.isNegative(), value.significand(), value.scale());
        }

        Dyadic times(Dyadic other) {
            return new Dyadic(negative != other.negative, magnitude.multiply(other.magnitude), scale + other.scale);
        }

        /** The least power of two above the magnitude has this exponent. */
        long ceiling() {
            return scale + magnitude.bitLength();
        }

        BigInteger signedAt(long lowerScale) {
            return (negative ? magnitude.negate() : magnitude).shiftLeft((int) (scale - lowerScale));
        }

        FloatValue rounded(Sort sort, RoundingModeValue mode) {
            return Rounding.toFormat(sort, mode, negative, magnitude, scale);
        }
    }

    public static FloatValue add(RoundingModeValue mode, FloatValue left, FloatValue right) {
        if (left.isFinite() && right.isFinite()) {
            return sum(left.sort(), mode, Dyadic.of(left), Dyadic.of(right));
        }
        return left.isFinite() ? right : right.isFinite() || left.equals(right) ? left : FloatValue.nan(left.sort());
    }

    private static FloatValue sum(Sort sort, RoundingModeValue mode, Dyadic left, Dyadic right) {
        if ((left.magnitude.signum() == 0) != (right.magnitude.signum() == 0)) {
            return (left.magnitude.signum() == 0 ? right : left).rounded(sort, mode);
        }
        Dyadic large = left.ceiling() >= right.ceiling() ? left : right;
        Dyadic small = left.ceiling() >= right.ceiling() ? right : left;
        long negligible = large.scale - sort.significandWidth() - 3;
        if (small.ceiling() < negligible) {
            small = new Dyadic(small.negative, small.magnitude.min(BigInteger.ONE), negligible);
        }
        long scale = Math.min(large.scale, small.scale);
        BigInteger total = large.signedAt(scale).add(small.signedAt(scale));
        boolean zeroIsNegative =
                left.negative == right.negative ? left.negative : mode == RoundingModeValue.TOWARD_NEGATIVE;
        return Rounding.toFormat(
                sort, mode, total.signum() == 0 ? zeroIsNegative : total.signum() < 0, total.abs(), scale);
    }

    public static FloatValue multiply(RoundingModeValue mode, FloatValue left, FloatValue right) {
        if (left.isFinite() && right.isFinite()) {
            return Dyadic.of(left).times(Dyadic.of(right)).rounded(left.sort(), mode);
        }
        return left.isNaN() || right.isNaN() || left.isZero() || right.isZero()
                ? FloatValue.nan(left.sort())
                : FloatValue.infinity(left.sort(), left.isNegative() != right.isNegative());
    }

    public static FloatValue fusedMultiplyAdd(
            RoundingModeValue mode, FloatValue left, FloatValue right, FloatValue addend) {
        if (!left.isFinite() || !right.isFinite()) {
            return add(mode, multiply(mode, left, right), addend);
        }
        return addend.isFinite()
                ? sum(left.sort(), mode, Dyadic.of(left).times(Dyadic.of(right)), Dyadic.of(addend))
                : addend;
    }

    public static FloatValue divide(RoundingModeValue mode, FloatValue dividend, FloatValue divisor) {
        Sort sort = dividend.sort();
        boolean negative = dividend.isNegative() != divisor.isNegative();
        if (dividend.isNaN()
                || divisor.isNaN()
                || (dividend.isZero() && divisor.isZero())
                || (dividend.isInfinite() && divisor.isInfinite())) {
            return FloatValue.nan(sort);
        }
        if (dividend.isInfinite() || divisor.isZero()) {
            return FloatValue.infinity(sort, negative);
        }
        if (divisor.isInfinite()) {
            return FloatValue.zero(sort, negative);
        }
        Dyadic numerator = new Dyadic(negative, dividend.significand(), (long) dividend.scale() - divisor.scale());
        return quotient(sort, mode, numerator, divisor.significand());
    }

    private static FloatValue quotient(Sort sort, RoundingModeValue mode, Dyadic numerator, BigInteger denominator) {
        int extra =
                Math.max(0, sort.significandWidth() + 2 + denominator.bitLength() - numerator.magnitude.bitLength());
        BigInteger[] parts = numerator.magnitude.shiftLeft(extra).divideAndRemainder(denominator);
        return Rounding.toFormat(
                sort, mode, numerator.negative, withRest(parts[0], parts[1]), numerator.scale - extra - 1);
    }

    /** One more bit, set if something was left over. */
    private static BigInteger withRest(BigInteger whole, BigInteger rest) {
        return rest.signum() == 0 ? whole.shiftLeft(1) : whole.shiftLeft(1).setBit(0);
    }

    public static FloatValue squareRoot(RoundingModeValue mode, FloatValue value) {
        if (value.isNegative() && !value.isZero()) {
            return FloatValue.nan(value.sort());
        }
        if (!value.isFinite() || value.isZero()) {
            return value;
        }
        int extra = 2 * (value.sort().significandWidth() + 2) + (value.scale() & 1);
        BigInteger[] parts = value.significand().shiftLeft(extra).sqrtAndRemainder();
        return Rounding.toFormat(
                value.sort(), mode, false, withRest(parts[0], parts[1]), (value.scale() - extra) / 2 - 1);
    }

    /** What is left by the nearest multiple of the divisor, and at a tie by the even one. It is never rounded. */
    public static FloatValue remainder(FloatValue dividend, FloatValue divisor) {
        Sort sort = dividend.sort();
        if (!dividend.isFinite() || divisor.isNaN() || divisor.isZero()) {
            return FloatValue.nan(sort);
        }
        if (divisor.isInfinite()
                || Dyadic.of(dividend).ceiling() < Dyadic.of(divisor).ceiling() - 1) {
            return dividend;
        }
        int scale = Math.min(dividend.scale(), divisor.scale());
        BigInteger step = divisor.significand().shiftLeft(divisor.scale() - scale);
        // Modulo two steps, the parity of the quotient shows.
        BigInteger period = step.shiftLeft(1);
        BigInteger rest = BigInteger.TWO
                .modPow(BigInteger.valueOf(dividend.scale() - scale), period)
                .multiply(dividend.significand())
                .mod(period);
        if (rest.shiftLeft(1).compareTo(step) > 0) {
            rest = rest.subtract(step);
            rest = rest.shiftLeft(1).compareTo(step) >= 0 ? rest.subtract(step) : rest;
        }
        return Rounding.toFormat(
                sort, RoundingModeValue.TOWARD_ZERO, dividend.isNegative() != (rest.signum() < 0), rest.abs(), scale);
    }

    public static FloatValue roundToIntegral(RoundingModeValue mode, FloatValue value) {
        if (!value.isFinite() || value.scale() >= 0) {
            return value;
        }
        BigInteger whole = Rounding.toInteger(mode, value.isNegative(), value.significand(), value.scale());
        return Rounding.toFormat(value.sort(), mode, value.isNegative(), whole, 0);
    }

    public static FloatValue convert(Sort sort, RoundingModeValue mode, FloatValue value) {
        if (value.isFinite()) {
            return Dyadic.of(value).rounded(sort, mode);
        }
        return value.isNaN() ? FloatValue.nan(sort) : FloatValue.infinity(sort, value.isNegative());
    }

    public static FloatValue ofRational(Sort sort, RoundingModeValue mode, Rational number) {
        return quotient(
                sort, mode, new Dyadic(number.signum() < 0, number.numerator().abs(), 0), number.denominator());
    }

    /** A real if it is rational. Otherwise a fraction that is no float of the sort, and rounds as it does. */
    public static Rational roundingAlike(Value real, Sort sort) {
        return real instanceof NumberValue number
                ? number.rational()
                : AlgebraicValues.standIn(real, sort.significandWidth());
    }

    /** The integer times 2 to the scale, rounded. */
    public static FloatValue scaled(Sort sort, RoundingModeValue mode, BigInteger integer, long scale) {
        return Rounding.toFormat(sort, mode, integer.signum() < 0, integer.abs(), scale);
    }

    /** The value rounded to an integer; null if a vector of this width does not hold it. */
    public static @Nullable BitVecValue toVector(RoundingModeValue mode, FloatValue value, int width, boolean signed) {
        if (value.isZero()) {
            return BitVecValue.of(0, width);
        }
        if (!value.isFinite() || Dyadic.of(value).ceiling() > width) {
            return null;
        }
        BigInteger magnitude = Rounding.toInteger(mode, value.isNegative(), value.significand(), value.scale());
        BigInteger whole = value.isNegative() ? magnitude.negate() : magnitude;
        boolean fits = signed ? whole.bitLength() < width : whole.signum() >= 0 && whole.bitLength() <= width;
        return fits ? BitVecValue.of(whole, width) : null;
    }
}
