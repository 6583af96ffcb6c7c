package org.whittle.rewriter.internal.rules.bv;

import static org.whittle.rewriter.internal.rules.bv.Bits.slice;
import static org.whittle.rewriter.internal.rules.bv.Bits.width;
import static org.whittle.terms.BitVectors.bitVec;
import static org.whittle.terms.BitVectors.bvNot;
import static org.whittle.terms.BitVectors.bvUlt;
import static org.whittle.terms.Terms.FALSE;
import static org.whittle.terms.Terms.TRUE;
import static org.whittle.terms.Terms.eq;
import static org.whittle.terms.Terms.not;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.BitVectors;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.bv.BitVectorOp;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.model.BitVecValue;

/** Comparisons of bit-vectors, which all become {@code bvult} or {@code bvslt}, or their negations. */
final class BitOrderRules {
    private BitOrderRules() {}

    /** A literal at an end of the range, or next to one, leaves a constant or an equation. */
    static @Nullable Term withExtreme(Term less) {
        Term left = less.argument(0);
        Term right = less.argument(1);
        if (left == right) {
            return FALSE;
        }
        if (left.isValue() == right.isValue()) {
            return null;
        }
        int width = width(left);
        BigInteger least = Op.of(less) == BitVectorOp.BV_SLT ? BigInteger.ONE.shiftLeft(width - 1) : BigInteger.ZERO;
        Term literal = left.isValue() ? left : right;
        Term other = left.isValue() ? right : left;
        // How many values of the other side make it true.
        BigInteger rank = Bits.number(literal).xor(least);
        BigInteger room = left.isValue() ? Bits.mask(width).subtract(rank) : rank;
        if (room.bitLength() <= 1) {
            return room.signum() == 0 ? FALSE : eq(other, bitVec(left.isValue() ? least.not() : least, width));
        }
        return room.bitCount() == width ? not(eq(other, literal)) : null;
    }

    static @Nullable Term byBounds(Term less) {
        Term left = less.argument(0);
        Term right = less.argument(1);
        if (right.isValue() && Bits.maximum(left).compareTo(Bits.number(right)) < 0) {
            return TRUE;
        }
        return left.isValue() && Bits.maximum(right).compareTo(Bits.number(left)) <= 0 ? FALSE : null;
    }

    static @Nullable Term withoutLeadingZeros(Term less) {
        int zeros = Math.min(leadingZeros(less.argument(0)), leadingZeros(less.argument(1)));
        int kept = width(less.argument(0)) - zeros;
        return zeros == 0 || kept == 0
                ? null
                : bvUlt(slice(less.argument(0), 0, kept), slice(less.argument(1), 0, kept));
    }

    private static int leadingZeros(Term term) {
        Term top = Op.of(term) == BitVectorOp.CONCAT ? term.argument(0) : term;
        return top.isValue() ? width(top) - Bits.number(top).bitLength() : 0;
    }

    /** Complementing both sides turns the order round. */
    static @Nullable Term ofComplements(Term less) {
        Term left = less.argument(0);
        Term right = less.argument(1);
        boolean leftIsNot = Op.of(left) == BitVectorOp.BV_NOT;
        boolean rightIsNot = Op.of(right) == BitVectorOp.BV_NOT;
        boolean drops = (leftIsNot || left.isValue()) && (rightIsNot || right.isValue());
        return drops ? less.withArguments(Bits.complement(right), Bits.complement(left)) : null;
    }

    /** A sum is below one of its summands just when adding the other carries out, and that needs no sum bits. */
    static @Nullable Term ofSumAndSummand(Term less) {
        Term left = less.argument(0);
        Term right = less.argument(1);
        Term added = excess(left, right);
        if (added != null) {
            return bvUlt(bvNot(added), right);
        }
        added = excess(right, left);
        return added == null ? null : Terms.and(not(Bits.equalsNumber(added, 0)), not(bvUlt(bvNot(added), left)));
    }

    /** What a sum adds to a term, if that is a literal or a single one of its summands. */
    private static @Nullable Term excess(Term sum, Term base) {
        if (Op.of(sum) != BitVectorOp.BV_ADD || base.isValue()) {
            return null;
        }
        BitSum difference = BitSum.difference(sum, base);
        boolean isSummand = difference.size() == 1
                && difference.constant().signum() == 0
                && BitSum.of(base).size() < BitSum.of(sum).size();
        return isSummand || difference.size() == 0 ? difference.toTerm() : null;
    }

    static @Nullable Term bySigns(Term less) {
        Term left = less.argument(0);
        Term right = less.argument(1);
        if (Bits.isZero(right) || Bits.isAllOnes(left)) {
            return Bits.isZero(right)
                    ? Bits.equalsNumber(Bits.signBit(left), 1)
                    : Bits.equalsNumber(Bits.signBit(right), 0);
        }
        if (Bits.hasClearSign(left) && Bits.hasClearSign(right)) {
            return bvUlt(left, right);
        }
        int kept = Math.max(signedWidth(left), signedWidth(right));
        return kept < width(left) ? BitVectors.bvSlt(slice(left, 0, kept), slice(right, 0, kept)) : null;
    }

    /** The bits that hold the term's signed value. */
    private static int signedWidth(Term term) {
        if (term.operator() instanceof BitVecValue value) {
            return value.signed().bitLength() + 1;
        }
        return width(Op.of(term) == BitVectorOp.SIGN_EXTEND ? term.argument(0) : term);
    }
}
