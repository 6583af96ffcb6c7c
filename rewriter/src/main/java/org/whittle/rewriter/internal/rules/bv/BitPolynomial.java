package org.whittle.rewriter.internal.rules.bv;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.BitVectors;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;
import org.whittle.terms.internal.bv.BitVectorOp;
import org.whittle.terms.internal.theory.Op;

/**
 * Multiplies terms out in full, to see whether two differ by a constant. That would blow a circuit up, so the
 * polynomial never becomes a term; and it stops after a fixed number of steps, which also bounds the recursion here.
 *
 * <p>An atom stands for its unsigned value. Each term is expanded to the <em>precision</em> that its place needs: the
 * result is right modulo 2 to that number. So in {@code concat(extract[5:0](a + b), 00)}, which is four times the
 * slice, the slice is needed to six bits, and to that precision it is {@code a + b}.
 */
final class BitPolynomial {
    private static final int MOST_STEPS = 2000;
    private static final int DEEPEST = 24;

    /** What opening one term counts for, against one step for each monomial that is copied or multiplied. */
    private static final int STEPS_PER_TERM = 8;

    private int steps;

    private BitPolynomial() {}

    /** The difference of two terms modulo 2 to the precision, if it is found to be constant. */
    static @Nullable BigInteger constantDifference(Term left, Term right, int precision, Budget budget) {
        BitPolynomial expansion = new BitPolynomial();
        Map<List<Term>, BigInteger> difference = new HashMap<>();
        expansion.add(difference, left, ONE, precision, DEEPEST);
        expansion.add(difference, right, ONE.negate(), precision, DEEPEST);
        budget.spend(expansion.steps);
        BigInteger constant = difference.remove(List.<Term>of());
        for (BigInteger coefficient : difference.values()) {
            if (Bits.wrapped(coefficient, precision).signum() != 0) {
                return null;
            }
        }
        return constant == null ? ZERO : Bits.wrapped(constant, precision);
    }

    /** Adds a multiple of a term to a polynomial, whose keys are sorted lists of atoms. */
    private void add(Map<List<Term>, BigInteger> sum, Term term, BigInteger factor, int precision, int depth) {
        steps += STEPS_PER_TERM;
        if (term.isValue()) {
            addMonomial(sum, List.of(), factor.multiply(Bits.number(term)));
        } else if (depth == 0 || steps > MOST_STEPS || !open(sum, term, factor, precision, depth - 1)) {
            addMonomial(sum, List.of(term), factor);
        }
    }

    private static void addMonomial(Map<List<Term>, BigInteger> sum, List<Term> atoms, BigInteger amount) {
        BigInteger total = sum.getOrDefault(atoms, ZERO).add(amount);
        if (total.signum() == 0) {
            sum.remove(atoms);
        } else {
            sum.put(atoms, total);
        }
    }

    private boolean open(Map<List<Term>, BigInteger> sum, Term term, BigInteger factor, int precision, int depth) {
        if (Op.of(term) == BitVectorOp.CONCAT) {
            int low = 0;
            for (int i = term.arity() - 1; i >= 0 && low < precision; i--) {
                add(sum, term.argument(i), factor.shiftLeft(low), precision - low, depth);
                low += Bits.width(term.argument(i));
            }
            return true;
        }
        // The other operators wrap around at their own width, which must not show.
        if (Bits.width(term) < precision) {
            return false;
        }
        Op head = Op.of(term);
        if (head == BitVectorOp.BV_ADD) {

            for (int i = 0; i < term.arity(); i++) {
                add(sum, term.argument(i), factor, precision, depth);
            }

        } else if (head == BitVectorOp.BV_NEG || head == BitVectorOp.BV_NOT) {

            add(sum, term.argument(0), factor.negate(), precision, depth);
            addMonomial(sum, List.of(), Op.of(term) == BitVectorOp.BV_NOT ? factor.negate() : ZERO);

        } else if (head == BitVectorOp.BV_MUL) {

            return addProduct(sum, term, factor, precision, depth);

        } else if (head == BitVectorOp.BV_AND || head == BitVectorOp.BV_OR || head == BitVectorOp.BV_XOR) {

            return addBitwise(sum, term, factor, precision, depth);

        } else {

            Term same = asArithmetic(term);
            if (same == null) {
                return false;
            }
            add(sum, same, factor, precision, depth);
        }
        return true;
    }

    /** A term with the same bits at least up to this one's width. */
    private static @Nullable Term asArithmetic(Term term) {
        if (!(term.family() instanceof BitVectorOp head)) {
            return null;
        }
        return switch (head) {
            case EXTRACT -> term.index(1) == 0 ? term.argument(0) : null;
            case BV_UREM -> whatIsLeft(BitVectors.bvUdiv(term.argument(0), term.argument(1)));
            case BV_SREM -> whatIsLeft(BitVectors.bvSdiv(term.argument(0), term.argument(1)));
            case BV_SHL -> {
                Term power = BitVectors.bvShl(BitVectors.bitVec(1, Bits.width(term)), term.argument(1));
                yield power == term ? null : BitVectors.bvMul(term.argument(0), power);
            }
            default -> null;
        };
    }

    private static Term whatIsLeft(Term quotient) {
        return BitVectors.bvAdd(
                quotient.argument(0), BitVectors.bvNeg(BitVectors.bvMul(quotient, quotient.argument(1))));
    }

    private boolean addProduct(
            Map<List<Term>, BigInteger> sum, Term term, BigInteger factor, int precision, int depth) {
        Map<List<Term>, BigInteger> product = Map.of(List.of(), factor);
        for (int i = 0; i < term.arity(); i++) {
            Map<List<Term>, BigInteger> next = new HashMap<>();
            add(next, term.argument(i), ONE, precision, depth);
            steps += product.size() * next.size();
            if (steps > MOST_STEPS) {
                return false;
            }
            product = times(product, next, precision + factor.bitLength());
        }
        for (Map.Entry<List<Term>, BigInteger> entry : product.entrySet()) {
            addMonomial(sum, entry.getKey(), entry.getValue());
        }
        return true;
    }

    private static Map<List<Term>, BigInteger> times(
            Map<List<Term>, BigInteger> left, Map<List<Term>, BigInteger> right, int keptBits) {
        Map<List<Term>, BigInteger> product = new HashMap<>();
        for (Map.Entry<List<Term>, BigInteger> one : left.entrySet()) {
            for (Map.Entry<List<Term>, BigInteger> other : right.entrySet()) {
                List<Term> atoms = new ArrayList<>(one.getKey());
                atoms.addAll(other.getKey());
                Collections.sort(atoms);
                addMonomial(product, atoms, Bits.wrapped(one.getValue().multiply(other.getValue()), keptBits));
            }
        }
        return product;
    }

    /** Any bitwise function is a sum of conjunctions of its leaves: {@code a ^ b} is {@code a + b - 2 (a & b)}. */
    private boolean addBitwise(
            Map<List<Term>, BigInteger> sum, Term term, BigInteger factor, int precision, int depth) {
        BitwiseCone cone = BitwiseCone.whole(term);
        if (cone == null) {
            return false;
        }
        int[] weights = cone.conjunctionWeights();
        // The empty conjunction is all ones.
        addMonomial(sum, List.of(), factor.multiply(BigInteger.valueOf(-weights[0])));
        for (int subset = 1; subset < weights.length; subset++) {
            BigInteger amount = factor.multiply(BigInteger.valueOf(weights[subset]));
            if (weights[subset] != 0 && Integer.bitCount(subset) == 1) {
                add(sum, cone.conjunction(subset), amount, precision, depth);
            } else if (weights[subset] != 0) {
                addMonomial(sum, List.of(cone.conjunction(subset)), amount);
            }
        }
        return true;
    }
}
