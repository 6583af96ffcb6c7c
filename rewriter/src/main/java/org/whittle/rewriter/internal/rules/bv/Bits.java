package org.whittle.rewriter.internal.rules.bv;

import static org.whittle.terms.BitVectors.bitVec;

import java.math.BigInteger;
import java.util.List;
import org.whittle.terms.Application;
import org.whittle.terms.BitVectors;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.bv.BitVectorOp;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.model.BitVecValue;

/** Reads and builds the small shapes that all the bit-vector rules share. */
final class Bits {
    /** How far below a term its bounds are looked for. */
    private static final int BOUND_DEPTH = 3;

    private static final int WIDEST_BOUNDED = 4;

    private Bits() {}

    static int width(Term vector) {
        return vector.sort().width();
    }

    static BigInteger number(Term literal) {
        return ((BitVecValue) literal.operator()).unsigned();
    }

    /** The number whose lowest bits are set. */
    static BigInteger mask(int width) {
        return BigInteger.ONE.shiftLeft(width).subtract(BigInteger.ONE);
    }

    static BigInteger wrapped(BigInteger number, int width) {
        return number.signum() >= 0 && number.bitLength() <= width ? number : number.and(mask(width));
    }

    /** The inverse of an odd number modulo 2 to the width. Each of Newton's steps doubles the bits that are right. */
    static BigInteger inverse(BigInteger odd, int width) {
        BigInteger inverse = BigInteger.ONE;
        for (int right = 1; right < width; ) {
            right = Math.min(2 * right, width);
            inverse = wrapped(
                    inverse.multiply(BigInteger.TWO.subtract(wrapped(odd, right).multiply(inverse))), right);
        }
        return inverse;
    }

    static boolean isZero(Term term) {
        return term.operator() instanceof BitVecValue value && value.isZero();
    }

    static boolean isOne(Term term) {
        return term.operator() instanceof BitVecValue value && value.isOne();
    }

    static boolean isAllOnes(Term term) {
        return term.operator() instanceof BitVecValue value && value.isAllOnes();
    }

    static boolean isArithmetic(Term term) {
        Op op = Op.of(term);
        return op == BitVectorOp.BV_ADD || op == BitVectorOp.BV_MUL || op == BitVectorOp.BV_NEG;
    }

    static boolean isBitwise(Term term) {
        Op op = Op.of(term);
        return op == BitVectorOp.BV_AND || op == BitVectorOp.BV_OR || op == BitVectorOp.BV_XOR;
    }

    static boolean isChoiceOfLiterals(Term term) {
        return Op.of(term) == CoreOp.ITE
                && term.argument(1).isValue()
                && term.argument(2).isValue();
    }

    static Term last(Term application) {
        return application.argument(application.arity() - 1);
    }

    static Term withoutNot(Term term) {
        return Op.of(term) == BitVectorOp.BV_NOT ? term.argument(0) : term;
    }

    static Term complement(Term term) {
        return Op.of(term) == BitVectorOp.BV_NOT ? term.argument(0) : BitVectors.bvNot(term);
    }

    static Term zero(int width) {
        return bitVec(0, width);
    }

    static Term equalsNumber(Term vector, long number) {
        return Terms.eq(vector, bitVec(number, width(vector)));
    }

    /** One bit that is set if the formula holds. */
    static Term flag(Term formula) {
        return Terms.ite(formula, bitVec(1, 1), zero(1));
    }

    /** So many bits, from a position upwards. */
    static Term slice(Term vector, int low, int count) {
        if (count == width(vector)) {
            return vector;
        }
        return vector.isValue()
                ? bitVec(number(vector).shiftRight(low), count)
                : BitVectors.extract(low + count - 1, low, vector);
    }

    static Term signBit(Term vector) {
        return slice(vector, width(vector) - 1, 1);
    }

    /** An associative operator over one or more operands. */
    static Term join(Op op, List<Term> operands) {
        return operands.size() == 1 ? operands.get(0) : Application.of(op, operands.toArray(new Term[0]));
    }

    static boolean hasClearSign(Term vector) {
        return maximum(vector).bitLength() < width(vector);
    }

    /** An unsigned upper bound, from the few levels at the top of the term. */
    static BigInteger maximum(Term vector) {
        return maximum(vector, BOUND_DEPTH);
    }

    private static BigInteger maximum(Term vector, int depth) {
        if (vector.isValue()) {
            return number(vector);
        }
        BigInteger all = mask(width(vector));
        if (depth == 0) {
            return all;
        }
        Op head = Op.of(vector);
        if (head == BitVectorOp.CONCAT) {

            int below = width(vector) - width(vector.argument(0));
            return maximum(vector.argument(0), depth - 1).shiftLeft(below).or(mask(below));
        }
        if (head == CoreOp.ITE) {
            return maximum(vector.argument(1), depth - 1).max(maximum(vector.argument(2), depth - 1));
        }
        if (head == BitVectorOp.BV_AND) {
            return maximum(vector.argument(0), depth - 1).min(maximum(last(vector), depth - 1));
        }
        if (BitCountRules.isCount(vector)) {
            return BigInteger.valueOf(width(vector));
        }
        if (head == BitVectorOp.BV_LSHR) {
            return maximum(vector.argument(0), depth - 1);
        }
        if (head == BitVectorOp.BV_UREM) {

            Term divisor = vector.argument(1);
            BigInteger limit =
                    divisor.isValue() && !isZero(divisor) ? number(divisor).subtract(BigInteger.ONE) : all;
            return limit.min(maximum(vector.argument(0), depth - 1));
        }
        if (head == BitVectorOp.BV_ADD || head == BitVectorOp.BV_MUL) {
            return vector.arity() > WIDEST_BOUNDED ? all : all.min(unwrappedMaximum(vector, depth));
        }
        return all;
    }

    private static BigInteger unwrappedMaximum(Term vector, int depth) {
        BigInteger bound = maximum(vector.argument(0), depth - 1);
        for (int i = 1; i < vector.arity(); i++) {
            BigInteger next = maximum(vector.argument(i), depth - 1);
            bound = Op.of(vector) == BitVectorOp.BV_ADD ? bound.add(next) : bound.multiply(next);
        }
        return bound;
    }
}
