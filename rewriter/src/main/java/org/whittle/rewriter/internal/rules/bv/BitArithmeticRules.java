package org.whittle.rewriter.internal.rules.bv;

import static org.whittle.rewriter.internal.rules.bv.Bits.width;
import static org.whittle.terms.BitVectors.bitVec;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.BitVectors;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.bv.BitVectorOp;
import org.whittle.terms.internal.theory.Op;

/** Sums, products and divisions of bit-vectors. */
final class BitArithmeticRules {
    private BitArithmeticRules() {}

    static Term sum(Term term) {
        return width(term) == 1
                ? BitVectorOp.BV_XOR.apply(term.argumentArray())
                : BitSum.of(term).toTerm();
    }

    /** Coefficients and signs gather in front of the sorted factors. */
    static Term product(Term term) {
        int width = width(term);
        if (width == 1) {
            return BitVectorOp.BV_AND.apply(term.argumentArray());
        }
        BigInteger coefficient = BigInteger.ONE;
        List<Term> factors = new ArrayList<>();
        for (Term factor : term.argumentArray()) {
            if (factor.isValue()) {
                coefficient = Bits.wrapped(coefficient.multiply(Bits.number(factor)), width);
            } else if (Op.of(factor) == BitVectorOp.BV_NEG) {
                coefficient = coefficient.negate();
                factors.add(factor.argument(0));
            } else {
                factors.add(factor);
            }
        }
        Collections.sort(factors);
        BitSum result = new BitSum(width);
        if (factors.isEmpty()) {
            result.addConstant(coefficient);
        } else {
            result.addSummand(Bits.join(BitVectorOp.BV_MUL, factors), coefficient);
        }
        return result.toTerm();
    }

    /** A factor that is zero or one is a choice, and one that is a power of two is a shift. */
    static @Nullable Term simpleFactor(Term product) {
        for (int i = 0; i < product.arity(); i++) {
            Term factor = product.argument(i);
            boolean isPower = Op.of(factor) == BitVectorOp.BV_SHL && Bits.isOne(factor.argument(0));
            if (isPower || (!factor.isValue() && Bits.maximum(factor).bitLength() <= 1)) {
                List<Term> others = new ArrayList<>(List.of(product.argumentArray()));
                others.remove(i);
                Term rest = Bits.join(BitVectorOp.BV_MUL, others);
                return isPower
                        ? BitVectors.bvShl(rest, factor.argument(1))
                        : Terms.ite(Bits.equalsNumber(factor, 0), Bits.zero(width(product)), rest);
            }
        }
        return null;
    }

    /** A quotient times its divisor is the dividend without the remainder, which needs no multiplier. */
    static @Nullable Term roundedDown(Term product) {
        for (int i = 0; i < 2 && product.arity() == 2; i++) {
            Term quotient = product.argument(i);
            Op op = Op.of(quotient);
            if ((op == BitVectorOp.BV_UDIV || op == BitVectorOp.BV_SDIV)
                    && quotient.argument(1) == product.argument(1 - i)) {
                Term remainder = (op == BitVectorOp.BV_UDIV ? BitVectorOp.BV_UREM : BitVectorOp.BV_SREM)
                        .apply(quotient.argumentArray());
                return BitVectors.bvSub(quotient.argument(0), remainder);
            }
        }
        return null;
    }

    static @Nullable Term quotient(Term term) {
        Term dividend = term.argument(0);
        Term divisor = term.argument(1);
        int width = width(term);
        if (Bits.isZero(divisor) || Bits.isZero(dividend) || dividend == divisor) {
            Term otherwise = bitVec(dividend == divisor ? 1 : 0, width);
            return Terms.ite(Bits.equalsNumber(divisor, 0), bitVec(-1, width), otherwise);
        }
        if (exceeds(divisor, dividend)) {
            return Bits.zero(width);
        }
        return isPowerOfTwo(divisor)
                ? BitVectors.bvLshr(dividend, bitVec(Bits.number(divisor).getLowestSetBit(), width))
                : null;
    }

    static @Nullable Term remainder(Term term) {
        Term dividend = term.argument(0);
        Term divisor = term.argument(1);
        if (Op.of(term) == BitVectorOp.BV_UREM && isPowerOfTwo(divisor)) {
            return BitVectors.bvAnd(dividend, bitVec(Bits.number(divisor).subtract(BigInteger.ONE), width(term)));
        }
        if (dividend == divisor || Bits.isOne(divisor)) {
            return Bits.zero(width(term));
        }
        boolean isReduced = (Op.of(dividend) == Op.of(term) && dividend.argument(1) == divisor)
                || (Op.of(term) == BitVectorOp.BV_UREM && exceeds(divisor, dividend));
        return isReduced || Bits.isZero(dividend) || Bits.isZero(divisor) ? dividend : null;
    }

    static @Nullable Term signedDivision(Term term) {
        Term dividend = term.argument(0);
        Term divisor = term.argument(1);
        boolean isQuotient = Op.of(term) == BitVectorOp.BV_SDIV;
        if (isQuotient && (Bits.isOne(divisor) || Bits.isAllOnes(divisor))) {
            return BitVectors.bvMul(divisor, dividend);
        }
        if (!Bits.hasClearSign(divisor)) {
            return null;
        }
        // Modulo a positive power of two, a negative number has the same low bits as its unsigned reading.
        boolean signIsMoot = Op.of(term) == BitVectorOp.BV_SMOD && isPowerOfTwo(divisor);
        return signIsMoot || Bits.hasClearSign(dividend)
                ? (isQuotient ? BitVectorOp.BV_UDIV : BitVectorOp.BV_UREM).apply(dividend, divisor)
                : null;
    }

    private static boolean isPowerOfTwo(Term term) {
        return term.isValue() && Bits.number(term).bitCount() == 1;
    }

    private static boolean exceeds(Term divisor, Term dividend) {
        return divisor.isValue() && Bits.maximum(dividend).compareTo(Bits.number(divisor)) < 0;
    }

    static @Nullable Term overflowOfProduct(Term test) {
        Term left = test.argument(0);
        Term right = test.argument(1);
        if (left.isValue() != right.isValue() ? left.isValue() : left.compareTo(right) > 0) {
            return test.withArguments(right, left);
        }
        int width = width(left);
        int room = Op.of(test) == BitVectorOp.BV_UMULO ? width : width - 1;
        boolean signsAreClear = Bits.hasClearSign(left) && Bits.hasClearSign(right);
        if (Bits.isZero(right)
                || ((room == width || signsAreClear)
                        && Bits.maximum(left).multiply(Bits.maximum(right)).bitLength() <= room)) {
            return Terms.FALSE;
        }
        return room == width && right.isValue()
                ? BitVectors.bvUlt(bitVec(Bits.mask(width).divide(Bits.number(right)), width), left)
                : null;
    }

    static @Nullable Term fromInteger(Term conversion) {
        Term integer = conversion.argument(0);
        if (Op.of(integer) != BitVectorOp.UBV_TO_INT && Op.of(integer) != BitVectorOp.SBV_TO_INT) {
            return null;
        }
        Term vector = integer.argument(0);
        int extra = width(conversion) - width(vector);
        if (extra <= 0) {
            return Bits.slice(vector, 0, width(conversion));
        }
        return Op.of(integer) == BitVectorOp.UBV_TO_INT
                ? BitVectors.zeroExtend(extra, vector)
                : BitVectors.signExtend(extra, vector);
    }

    static @Nullable Term toInteger(Term conversion) {
        Term vector = conversion.argument(0);
        if (Op.of(conversion) == BitVectorOp.SBV_TO_INT) {
            if (Op.of(vector) == BitVectorOp.SIGN_EXTEND) {
                return BitVectors.signedToInt(vector.argument(0));
            }
            return Bits.hasClearSign(vector) ? BitVectors.unsignedToInt(vector) : null;
        }
        if (Op.of(vector) == BitVectorOp.INT_TO_BV) {
            return Terms.mod(vector.argument(0), Terms.integer(BigInteger.ONE.shiftLeft(width(vector))));
        }
        return Op.of(vector) == BitVectorOp.CONCAT && Bits.isZero(vector.argument(0))
                ? BitVectors.unsignedToInt(Bits.slice(vector, 0, width(vector) - width(vector.argument(0))))
                : null;
    }
}
