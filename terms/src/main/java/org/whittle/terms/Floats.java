package org.whittle.terms;

import org.whittle.terms.internal.fp.FloatOp;
import org.whittle.terms.internal.fp.FloatOrder;
import org.whittle.terms.model.FloatValue;
import org.whittle.terms.model.RoundingModeValue;

/**
 * Constructors for IEEE 754 floats, meant for static import. They never simplify, and throw {@link SortException} if the
 * arguments do not fit. A mode is a term of {@link Sort#roundingMode}; Java's arithmetic uses {@link #RNE}. The methods
 * named {@code java...} build what Java computes where SMT-LIB's operator differs.
 *
 * <p>{@link Terms#eq} tells the zeros apart and has NaN equal to itself. Java's {@code ==} is {@link #fpEq}.
 */
public final class Floats {
    public static final Sort FLOAT16 = Sort.floatingPoint(5, 11);
    /** Java's {@code float}. */
    public static final Sort FLOAT32 = Sort.floatingPoint(8, 24);
    /** Java's {@code double}. */
    public static final Sort FLOAT64 = Sort.floatingPoint(11, 53);

    public static final Sort FLOAT128 = Sort.floatingPoint(15, 113);

    public static final Term RNE = RoundingModeValue.NEAREST_EVEN.term();
    public static final Term RNA = RoundingModeValue.NEAREST_AWAY.term();
    public static final Term RTP = RoundingModeValue.TOWARD_POSITIVE.term();
    public static final Term RTN = RoundingModeValue.TOWARD_NEGATIVE.term();
    public static final Term RTZ = RoundingModeValue.TOWARD_ZERO.term();

    private Floats() {}

    public static Term float32(float number) {
        return FloatValue.of(number).term();
    }

    public static Term float64(double number) {
        return FloatValue.of(number).term();
    }

    /** The float with these fields, which are vectors: one bit, the biased exponent, and the fraction. */
    public static Term fromFields(Term sign, Term exponent, Term fraction) {
        return Application.of(FloatOp.FP_FROM_FIELDS, sign, exponent, fraction);
    }

    public static Term fpAbs(Term number) {
        return Application.of(FloatOp.FP_ABS, number);
    }

    public static Term fpNeg(Term number) {
        return Application.of(FloatOp.FP_NEG, number);
    }

    public static Term fpAdd(Term mode, Term left, Term right) {
        return Application.of(FloatOp.FP_ADD, mode, left, right);
    }

    public static Term fpSub(Term mode, Term left, Term right) {
        return Application.of(FloatOp.FP_SUB, mode, left, right);
    }

    public static Term fpMul(Term mode, Term left, Term right) {
        return Application.of(FloatOp.FP_MUL, mode, left, right);
    }

    public static Term fpDiv(Term mode, Term left, Term right) {
        return Application.of(FloatOp.FP_DIV, mode, left, right);
    }

    /** The product plus the addend, rounded once. */
    public static Term fpFma(Term mode, Term left, Term right, Term addend) {
        return Application.of(FloatOp.FP_FMA, mode, left, right, addend);
    }

    public static Term fpSqrt(Term mode, Term number) {
        return Application.of(FloatOp.FP_SQRT, mode, number);
    }

    /** What the nearest multiple leaves, as {@link Math#IEEEremainder} has it. See also {@link #javaRem}. */
    public static Term fpRem(Term dividend, Term divisor) {
        return Application.of(FloatOp.FP_REM, dividend, divisor);
    }

    public static Term roundToIntegral(Term mode, Term number) {
        return Application.of(FloatOp.FP_ROUND_TO_INTEGRAL, mode, number);
    }

    /** Ignores a NaN; of opposite zeros, the model picks one. See also {@link #javaMin}. */
    public static Term fpMin(Term left, Term right) {
        return Application.of(FloatOp.FP_MIN, left, right);
    }

    /** Ignores a NaN; of opposite zeros, the model picks one. See also {@link #javaMax}. */
    public static Term fpMax(Term left, Term right) {
        return Application.of(FloatOp.FP_MAX, left, right);
    }

    public static Term fpLe(Term left, Term right) {
        return Application.of(FloatOp.FP_LEQ, left, right);
    }

    public static Term fpLt(Term left, Term right) {
        return Application.of(FloatOp.FP_LT, left, right);
    }

    public static Term fpGe(Term left, Term right) {
        return Application.of(FloatOp.FP_GEQ, left, right);
    }

    public static Term fpGt(Term left, Term right) {
        return Application.of(FloatOp.FP_GT, left, right);
    }

    /** True of the two zeros, and false of NaN. */
    public static Term fpEq(Term left, Term right) {
        return Application.of(FloatOp.FP_EQ, left, right);
    }

    public static Term isNormal(Term number) {
        return Application.of(FloatOp.FP_IS_NORMAL, number);
    }

    public static Term isSubnormal(Term number) {
        return Application.of(FloatOp.FP_IS_SUBNORMAL, number);
    }

    public static Term isZero(Term number) {
        return Application.of(FloatOp.FP_IS_ZERO, number);
    }

    public static Term isInfinite(Term number) {
        return Application.of(FloatOp.FP_IS_INFINITE, number);
    }

    public static Term isNaN(Term number) {
        return Application.of(FloatOp.FP_IS_NAN, number);
    }

    /** True of the negative zero, and false of NaN. */
    public static Term isNegative(Term number) {
        return Application.of(FloatOp.FP_IS_NEGATIVE, number);
    }

    /** True of the positive zero, and false of NaN. */
    public static Term isPositive(Term number) {
        return Application.of(FloatOp.FP_IS_POSITIVE, number);
    }

    /** An abbreviation for being neither infinite nor NaN. */
    public static Term isFinite(Term number) {
        return Terms.not(Terms.or(isInfinite(number), isNaN(number)));
    }

    /** The float with this IEEE 754 pattern. */
    public static Term fromBits(Sort format, Term pattern) {
        return FloatOp.FP_FROM_BITS.to(format).apply(pattern);
    }

    /** A float, rounded to another format. */
    public static Term convert(Sort format, Term mode, Term number) {
        return FloatOp.FP_FROM_FLOAT.to(format).apply(mode, number);
    }

    /** A real or an integer, rounded. */
    public static Term fromReal(Sort format, Term mode, Term number) {
        return FloatOp.FP_FROM_REAL.to(format).apply(mode, number);
    }

    /** A vector in two's complement, rounded. */
    public static Term fromSigned(Sort format, Term mode, Term vector) {
        return FloatOp.FP_FROM_SBV.to(format).apply(mode, vector);
    }

    public static Term fromUnsigned(Sort format, Term mode, Term vector) {
        return FloatOp.FP_FROM_UBV.to(format).apply(mode, vector);
    }

    /** The IEEE 754 pattern. For NaN, the model picks one of its patterns. */
    public static Term toBits(Term number) {
        return Application.of(FloatOp.FP_TO_BITS, number);
    }

    /** The number, rounded to an integer. If that does not fit, the model picks a vector. See also {@link #javaToInt}. */
    public static Term toSigned(int width, Term mode, Term number) {
        return FloatOp.FP_TO_SBV.withIndices(width).apply(mode, number);
    }

    /** The number, rounded to an integer. If that does not fit, the model picks a vector. */
    public static Term toUnsigned(int width, Term mode, Term number) {
        return FloatOp.FP_TO_UBV.withIndices(width).apply(mode, number);
    }

    /** The exact number. For an infinity or NaN, the model picks one. */
    public static Term fpToReal(Term number) {
        return Application.of(FloatOp.FP_TO_REAL, number);
    }

    /** Java's {@code %}, which has the sign of the dividend. */
    public static Term javaRem(Term dividend, Term divisor) {
        Term nearest = fpRem(fpAbs(dividend), fpAbs(divisor));
        // The sum is what truncating leaves, which is a float, so nothing is rounded.
        Term magnitude = Terms.ite(isNegative(nearest), fpAdd(RNE, nearest, fpAbs(divisor)), nearest);
        return Terms.ite(isNegative(dividend), fpNeg(magnitude), magnitude);
    }

    /** Java's {@code (int)}, as 32 bits: it truncates, saturates, and gives 0 for NaN. */
    public static Term javaToInt(Term number) {
        return saturated(Integer.SIZE, number);
    }

    /** Java's {@code (long)}, as 64 bits. */
    public static Term javaToLong(Term number) {
        return saturated(Long.SIZE, number);
    }

    private static Term saturated(int width, Term number) {
        Term truncated = toSigned(width, RTZ, number);
        FloatValue end = FloatOrder.powerOfTwo(number.sort(), width - 1L);
        long least = -1L << (width - 1);
        Term low = Terms.ite(fpLe(number, end.negate().term()), BitVectors.bitVec(least, width), truncated);
        Term high = Terms.ite(fpGe(number, end.term()), BitVectors.bitVec(~least, width), low);
        return Terms.ite(isNaN(number), BitVectors.bitVec(0, width), high);
    }

    /** {@link Math#min(double, double)}: NaN wins, and the negative zero is the lesser. */
    public static Term javaMin(Term left, Term right) {
        return Terms.ite(Terms.or(isNaN(left), precedes(left, right)), left, right);
    }

    /** {@link Math#max(double, double)}. */
    public static Term javaMax(Term left, Term right) {
        return Terms.ite(Terms.or(isNaN(left), precedes(right, left)), left, right);
    }

    /** {@link Double#compare}, as 32 bits: -1, 0 or 1. */
    public static Term javaCompare(Term left, Term right) {
        Term unequal = Terms.ite(
                Terms.or(isNaN(right), precedes(left, right)),
                BitVectors.bitVec(-1, Integer.SIZE),
                BitVectors.bitVec(1, Integer.SIZE));
        return Terms.ite(Terms.eq(left, right), BitVectors.bitVec(0, Integer.SIZE), unequal);
    }

    /** Less, with the negative zero below the positive one. */
    private static Term precedes(Term first, Term second) {
        return Terms.or(fpLt(first, second), Terms.and(isNegative(first), isPositive(second)));
    }
}
