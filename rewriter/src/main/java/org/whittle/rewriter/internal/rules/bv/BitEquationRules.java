package org.whittle.rewriter.internal.rules.bv;

import static org.whittle.rewriter.internal.rules.bv.Bits.slice;
import static org.whittle.rewriter.internal.rules.bv.Bits.width;
import static org.whittle.terms.BitVectors.bitVec;
import static org.whittle.terms.Terms.eq;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.BitVectors;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.bv.BitVectorOp;
import org.whittle.terms.internal.theory.Op;

/** Equations between bit-vectors. Each rule here sees the sides in order, so a literal is on the right. */
final class BitEquationRules {
    private BitEquationRules() {}

    /** A single bit is only ever compared with one. */
    static @Nullable Term ofSingleBits(Term equation) {
        Term left = equation.argument(0);
        Term right = equation.argument(1);
        if (width(left) != 1) {
            return null;
        }
        if (Bits.isZero(right)) {
            return Terms.not(Bits.equalsNumber(left, 1));
        }
        if (!right.isValue()) {
            boolean hasFlag = Bits.isChoiceOfLiterals(left) || Bits.isChoiceOfLiterals(right);
            return hasFlag ? eq(Bits.equalsNumber(left, 1), Bits.equalsNumber(right, 1)) : null;
        }
        return Op.of(left) == BitVectorOp.BV_AND || Op.of(left) == BitVectorOp.BV_OR ? BitwiseRules.isSet(left) : null;
    }

    static @Nullable Term ofBitwise(Term equation) {
        Term left = equation.argument(0);
        Term right = equation.argument(1);
        Op op = Op.of(left);
        if (op == BitVectorOp.BV_NOT && (right.isValue() || Op.of(right) == BitVectorOp.BV_NOT)) {
            return eq(left.argument(0), Bits.complement(right));
        }
        if ((op == BitVectorOp.BV_OR && Bits.isZero(right)) || (op == BitVectorOp.BV_AND && Bits.isAllOnes(right))) {
            List<Term> equations = new ArrayList<>();
            for (Term operand : left.argumentArray()) {
                equations.add(eq(operand, right));
            }
            return Terms.and(equations);
        }
        if (op == BitVectorOp.BV_XOR && right.isValue()) {
            if (Bits.last(left).isValue()) {
                return eq(BitVectors.bvXor(left, Bits.last(left)), BitVectors.bvXor(right, Bits.last(left)));
            }
            return left.arity() == 2 && Bits.isZero(right) ? eq(left.argument(0), left.argument(1)) : null;
        }
        return op == BitVectorOp.BV_XOR || Op.of(right) == BitVectorOp.BV_XOR
                ? withoutCommonOperands(left, right)
                : null;
    }

    private static @Nullable Term withoutCommonOperands(Term left, Term right) {
        List<Term> mine = xorOperands(left);
        List<Term> yours = xorOperands(right);
        TermSet inLeft = new TermSet();
        for (Term operand : mine) {
            inLeft.add(operand);
        }
        List<Term> common = new ArrayList<>();
        for (Term operand : yours) {
            if (inLeft.contains(operand)) {
                common.add(operand);
            }
        }
        mine.addAll(common);
        yours.addAll(common);
        return common.isEmpty() ? null : eq(Bits.join(BitVectorOp.BV_XOR, mine), Bits.join(BitVectorOp.BV_XOR, yours));
    }

    private static List<Term> xorOperands(Term term) {
        return new ArrayList<>(Op.of(term) == BitVectorOp.BV_XOR ? List.of(term.argumentArray()) : List.of(term));
    }

    static @Nullable Term ofSignExtensions(Term equation) {
        Term left = equation.argument(0);
        Term right = equation.argument(1);
        if (Op.of(left) != BitVectorOp.SIGN_EXTEND || !(right.isValue() || Op.of(right) == BitVectorOp.SIGN_EXTEND)) {
            return null;
        }
        int kept = Math.max(width(left.argument(0)), right.isValue() ? 0 : width(right.argument(0)));
        Term narrow = eq(slice(left, 0, kept), slice(right, 0, kept));
        return right.isValue()
                ? Terms.and(narrow, eq(right, BitVectors.signExtend(left.index(0), slice(right, 0, kept))))
                : narrow;
    }

    /** Cuts both sides wherever one has a seam and the other has a seam or a literal. */
    static @Nullable Term ofConcatenations(Term equation, Budget budget) {
        Term left = equation.argument(0);
        Term right = equation.argument(1);
        if (Op.of(left) != BitVectorOp.CONCAT || !(right.isValue() || Op.of(right) == BitVectorOp.CONCAT)) {
            return null;
        }
        BitSet cuts = cuts(left, false);
        cuts.or(cuts(right, false));
        cuts.and(cuts(left, true));
        cuts.and(cuts(right, true));
        cuts.set(0);
        if (cuts.nextSetBit(1) == width(left)) {
            return null;
        }
        List<Term> equations = pieces(left, cuts, budget);
        List<Term> others = pieces(right, cuts, budget);
        for (int i = 0; i < equations.size(); i++) {
            equations.set(i, eq(equations.get(i), others.get(i)));
        }
        return Terms.and(equations);
    }

    /** What lies between the cuts, from the high end, in one pass over the parts. */
    private static List<Term> pieces(Term side, BitSet cuts, Budget budget) {
        List<Term> pieces = new ArrayList<>();
        List<Term> open = new ArrayList<>();
        int end = width(side);
        for (Term part : parts(side)) {
            int start = end - width(part);
            while (end > start) {
                budget.spend(1 + width(part) / 1024);
                int cut = cuts.get(start, end).length() - 1;
                int from = Math.max(0, cut);
                open.add(slice(part, from, end - start - from));
                end = start + from;
                if (cut >= 0) {
                    pieces.add(Bits.join(BitVectorOp.CONCAT, open));
                    open.clear();
                }
            }
        }
        return pieces;
    }

    private static Term[] parts(Term side) {
        return side.isValue() ? new Term[] {side} : side.argumentArray();
    }

    /** The positions at which the parts end, and those inside literals too if asked. */
    private static BitSet cuts(Term side, boolean insideLiterals) {
        BitSet cuts = new BitSet();
        int end = width(side);
        for (Term part : parts(side)) {
            int start = end - width(part);
            cuts.set(insideLiterals && part.isValue() ? start : end, end + 1);
            end = start;
        }
        return cuts;
    }

    /**
     * Moves everything to one side and back, if that cancels something or gathers constants. Otherwise the sides stay
     * as they are, since their adders are likely to be needed anyway.
     */
    static @Nullable Term ofSums(Term equation) {
        Term left = equation.argument(0);
        Term right = equation.argument(1);
        if (!isLinear(left) && !isLinear(right)) {
            return null;
        }
        BitSum difference = BitSum.difference(left, right);
        if (difference.size() <= 1) {
            return difference.size() == 0
                    ? Terms.bool(difference.constant().signum() == 0)
                    : solved(difference, width(left));
        }
        BitSum one = BitSum.of(left);
        BitSum other = BitSum.of(right);
        boolean cancels = difference.size() < one.size() + other.size();
        boolean gathers = hasOffset(left) && (right.isValue() || hasOffset(right));
        return cancels || gathers || isOffsetEquation(difference, width(left))
                ? balanced(difference, width(left))
                : null;
    }

    private static boolean isLinear(Term side) {
        Term plain = Bits.withoutNot(side);
        return Bits.isArithmetic(plain)
                && (Op.of(plain) != BitVectorOp.BV_MUL || plain.argument(0).isValue());
    }

    private static boolean hasOffset(Term side) {
        return Op.of(side) == BitVectorOp.BV_ADD && Bits.last(side).isValue();
    }

    /** Whether it is {@code x - y + c}, which has one form however it is written, so that equal indices meet. */
    private static boolean isOffsetEquation(BitSum difference, int width) {
        BigInteger first = difference.monomials().firstEntry().getValue();
        BigInteger second = difference.monomials().lastEntry().getValue();
        return difference.size() == 2
                && first.min(second).equals(BigInteger.ONE)
                && first.max(second).equals(Bits.mask(width));
    }

    /** Solves {@code a x + c = 0}. Each factor of two in {@code a} frees one high bit of {@code x}. */
    private static Term solved(BitSum difference, int width) {
        Map.Entry<Term, BigInteger> monomial = difference.monomials().firstEntry();
        int twos = monomial.getValue().getLowestSetBit();
        BigInteger target = difference.constant().negate();
        if (target.signum() != 0 && target.getLowestSetBit() < twos) {
            return Terms.FALSE;
        }
        int kept = width - twos;
        BigInteger inverse = Bits.inverse(monomial.getValue().shiftRight(twos), kept);
        return eq(
                slice(monomial.getKey(), 0, kept),
                bitVec(target.shiftRight(twos).multiply(inverse), kept));
    }

    /** The lowest atom and all of its sign on one side, and the rest with the constant on the other. */
    private static Term balanced(BitSum difference, int width) {
        boolean negative =
                difference.isNegative(difference.monomials().firstEntry().getValue());
        BigInteger sign = BigInteger.valueOf(negative ? -1 : 1);
        BitSum near = new BitSum(width);
        BitSum far = new BitSum(width);
        for (Map.Entry<Term, BigInteger> monomial : difference.monomials().entrySet()) {
            boolean stays = difference.isNegative(monomial.getValue()) == negative;
            (stays ? near : far).addAtom(monomial.getKey(), monomial.getValue().multiply(stays ? sign : sign.negate()));
        }
        far.addConstant(difference.constant().multiply(sign).negate());
        Term one = near.toTerm();
        Term other = far.toTerm();
        return other.isValue() || one.compareTo(other) < 0 ? eq(one, other) : eq(other, one);
    }

    static @Nullable Term ofPolynomials(Term equation, Budget budget) {
        Term left = equation.argument(0);
        Term right = equation.argument(1);
        if (!(isNested(left) || isNested(right) || (isCompound(left) && isCompound(right)))) {
            return null;
        }
        BigInteger difference = BitPolynomial.constantDifference(left, right, width(left), budget);
        return difference == null ? null : Terms.bool(difference.signum() == 0);
    }

    private static boolean isNested(Term side) {
        return Bits.isArithmetic(side) && side.height() > 1;
    }

    private static boolean isCompound(Term side) {
        Term plain = Bits.withoutNot(side);
        return Bits.isArithmetic(plain) || Bits.isBitwise(plain) || Op.of(plain) == BitVectorOp.EXTRACT;
    }

    /** Programs test a product for overflow by dividing it again: {@code (x * y) / y = x}. */
    static @Nullable Term ofUndoneProduct(Term equation, Budget budget) {
        Term factor = equation.argument(0);
        Term quotient = equation.argument(1);
        Op op = Op.of(quotient);
        if ((op != BitVectorOp.BV_UDIV && op != BitVectorOp.BV_SDIV) || !Bits.isArithmetic(quotient.argument(0))) {
            return null;
        }
        Term divisor = quotient.argument(1);
        Term product = BitVectors.bvMul(factor, divisor);
        BigInteger error = BitPolynomial.constantDifference(quotient.argument(0), product, width(factor), budget);
        if (!BigInteger.ZERO.equals(error)) {
            return null;
        }
        Term isUndone = op == BitVectorOp.BV_UDIV
                ? Terms.not(BitVectors.bvUmulo(factor, divisor))
                : Terms.or(Terms.not(BitVectors.bvSmulo(factor, divisor)), BitVectors.bvSdivo(factor, divisor));
        return Terms.ite(Bits.equalsNumber(divisor, 0), Bits.equalsNumber(factor, -1), isUndone);
    }
}
