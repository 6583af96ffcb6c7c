package org.whittle.ksmt;

import io.ksmt.KContext;
import io.ksmt.expr.KBitVecCustomValue;
import io.ksmt.expr.KBitVecNumberValue;
import io.ksmt.expr.KBitVecValue;
import io.ksmt.expr.KExpr;
import io.ksmt.expr.KFalse;
import io.ksmt.expr.KFpRoundingMode;
import io.ksmt.expr.KFpRoundingModeExpr;
import io.ksmt.expr.KFpValue;
import io.ksmt.expr.KInt32NumExpr;
import io.ksmt.expr.KInt64NumExpr;
import io.ksmt.expr.KIntBigNumExpr;
import io.ksmt.expr.KIntNumExpr;
import io.ksmt.expr.KInterpretedValue;
import io.ksmt.expr.KRealNumExpr;
import io.ksmt.expr.KTrue;
import io.ksmt.sort.KBvSort;
import io.ksmt.sort.KFpSort;
import java.math.BigInteger;
import java.util.Map;
import java.util.Objects;
import org.whittle.terms.BitVectors;
import org.whittle.terms.Rational;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.model.BitVecValue;
import org.whittle.terms.model.BoolValue;
import org.whittle.terms.model.FloatValue;
import org.whittle.terms.model.NumberValue;
import org.whittle.terms.model.RoundingModeValue;
import org.whittle.terms.model.Value;

/** Booleans, numbers, bit-vectors, floats and rounding modes, in both directions. */
final class KsmtLiterals {
    private static final Map<KFpRoundingMode, RoundingModeValue> MODES = Map.of(
            KFpRoundingMode.RoundNearestTiesToEven, RoundingModeValue.NEAREST_EVEN,
            KFpRoundingMode.RoundNearestTiesToAway, RoundingModeValue.NEAREST_AWAY,
            KFpRoundingMode.RoundTowardPositive, RoundingModeValue.TOWARD_POSITIVE,
            KFpRoundingMode.RoundTowardNegative, RoundingModeValue.TOWARD_NEGATIVE,
            KFpRoundingMode.RoundTowardZero, RoundingModeValue.TOWARD_ZERO);

    private KsmtLiterals() {}

    static Term read(KInterpretedValue<?> literal) {
        Sort sort = KsmtVocabulary.sortOf(literal.getSort());
        if (literal instanceof KBitVecValue<?> vector) {
            return BitVectors.bitVec(numberOf(vector), sort.width());
        } else if (literal instanceof KIntNumExpr integer) {
            return Terms.integer(numberOf(integer));
        } else if (literal instanceof KRealNumExpr real) {
            BigInteger denominator = numberOf(real.getDenominator());
            return denominator.signum() == 0
                    ? Terms.realDiv(Terms.integer(numberOf(real.getNumerator())), Terms.real(0))
                    : Terms.real(Rational.of(numberOf(real.getNumerator()), denominator));
        } else if (literal instanceof KFpValue<?> number) {
            int fractionWidth = sort.significandWidth() - 1;
            BigInteger bits = lowest(sort.exponentWidth(), numberOf(number.getBiasedExponent()))
                    .shiftLeft(fractionWidth)
                    .or(lowest(fractionWidth, numberOf(number.getSignificand())));
            return FloatValue.ofBits(sort, bits).withSign(number.getSignBit()).term();
        } else if (literal instanceof KFpRoundingModeExpr mode) {
            return Objects.requireNonNull(MODES.get(mode.getValue())).term();
        } else if (literal instanceof KTrue || literal instanceof KFalse) {
            return Terms.bool(literal instanceof KTrue);
        }
        throw KotlinCalls.unsupported("Whittle has no value " + literal);
    }

    private static BigInteger lowest(int bits, BigInteger number) {
        return number.mod(BigInteger.ONE.shiftLeft(bits));
    }

    private static BigInteger numberOf(KBitVecValue<?> vector) {
        if (vector instanceof KBitVecNumberValue<?, ?> word) {
            return BigInteger.valueOf(word.getNumberValue().longValue());
        }
        return vector instanceof KBitVecCustomValue custom
                ? custom.getValue()
                : new BigInteger(vector.getStringValue(), 2);
    }

    private static BigInteger numberOf(KIntNumExpr integer) {
        if (integer instanceof KIntBigNumExpr big) {
            return big.getValue();
        }
        return BigInteger.valueOf(
                integer instanceof KInt32NumExpr small ? small.getValue() : ((KInt64NumExpr) integer).getValue());
    }

    static KExpr<?> write(Value value, KContext context) {
        if (value instanceof BitVecValue vector) {
            return vector(vector.unsigned(), vector.width(), context);
        } else if (value instanceof BoolValue truth) {
            return context.mkBool(truth.isTrue());
        } else if (value instanceof NumberValue number) {
            KIntNumExpr numerator = integer(number.rational().numerator(), context);
            return value.sort() == Sort.INT
                    ? numerator
                    : context.mkRealNum(numerator, integer(number.rational().denominator(), context));
        } else if (value instanceof FloatValue number) {
            return floatOf(number, context);
        }
        for (KFpRoundingMode mode : KFpRoundingMode.values()) {
            if (value.equals(MODES.get(mode))) {
                return context.mkFpRoundingModeExpr(mode);
            }
        }
        throw KotlinCalls.unsupported("KSMT has no expression for the value " + value);
    }

    /** In the narrowest class, as KSMT's own results are. */
    private static KIntNumExpr integer(BigInteger number, KContext context) {
        if (number.bitLength() < Integer.SIZE) {
            return context.mkIntNum(number.intValue());
        }
        return number.bitLength() < Long.SIZE ? context.mkIntNum(number.longValue()) : context.mkIntNum(number);
    }

    private static KBitVecValue<KBvSort> vector(BigInteger bits, int width, KContext context) {
        return context.mkBv(lowest(width, bits), KotlinCalls.vectorSort(context, width));
    }

    private static KExpr<?> floatOf(FloatValue number, KContext context) {
        Sort sort = number.sort();
        KFpSort format = KotlinCalls.floatSort(context, sort.exponentWidth(), sort.significandWidth());
        if (number.isNaN()) {
            return context.mkFpNaN(format);
        }
        BigInteger bits = number.bits().unsigned();
        int fractionWidth = sort.significandWidth() - 1;
        return context.mkFpBiased(
                vector(bits, fractionWidth, context),
                vector(bits.shiftRight(fractionWidth), sort.exponentWidth(), context),
                number.isNegative(),
                format);
    }
}
