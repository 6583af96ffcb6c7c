package org.whittle.rewriter.internal.rules.bv;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.whittle.terms.BitVectors.bitVec;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.whittle.terms.BitVectors;
import org.whittle.terms.Term;
import org.whittle.terms.internal.bv.BitVectorOp;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.theory.Op;

/**
 * A linear combination of bit-vectors modulo 2 to the width. Its term is {@code (bvadd m1 .. mk c)}, in the order of
 * the atoms and with the constant last, where a monomial is {@code x}, {@code (bvneg x)} or {@code (bvmul c x ..)}.
 *
 * <p>Reading sees through {@code ~x}, which is {@code -x - 1}, and through constant left shifts. It multiplies a
 * coefficient into a sum only where that adds no multiplier: {@code 4 * (a + b)} is opened, {@code 5 * (a + b)} is not.
 */
final class BitSum {
    /** A wider sum stays an atom of its parents, or a running total would take quadratic room. */
    private static final int WIDEST_OPENED = 16;

    private final int width;
    private final TreeMap<Term, BigInteger> coefficients = new TreeMap<>();
    private final ArrayList<Term> unread = new ArrayList<>();
    private final ArrayList<BigInteger> unreadFactors = new ArrayList<>();
    private BigInteger constant = ZERO;

    BitSum(int width) {
        this.width = width;
    }

    static BitSum of(Term vector) {
        BitSum sum = new BitSum(Bits.width(vector));
        sum.add(vector, ONE);
        return sum;
    }

    static BitSum difference(Term left, Term right) {
        BitSum sum = of(left);
        sum.add(right, ONE.negate());
        return sum;
    }

    int size() {
        return coefficients.size();
    }

    /** The atoms in order, each with its coefficient, which is not zero. */
    NavigableMap<Term, BigInteger> monomials() {
        return coefficients;
    }

    BigInteger constant() {
        return constant;
    }

    boolean isNegative(BigInteger coefficient) {
        return coefficient.testBit(width - 1);
    }

    void addConstant(BigInteger amount) {
        constant = Bits.wrapped(constant.add(amount), width);
    }

    void add(Term vector, BigInteger factor) {
        if (Op.of(vector) == BitVectorOp.BV_ADD) {
            for (int i = 0; i < vector.arity(); i++) {
                addSummand(vector.argument(i), factor);
            }
        } else {
            addSummand(vector, factor);
        }
    }

    /** As {@link #add}, but a sum is opened only if it would be as a part of another. */
    void addSummand(Term vector, BigInteger factor) {
        schedule(vector, factor);
        while (!unread.isEmpty()) {
            int top = unread.size() - 1;
            read(unread.remove(top), Bits.wrapped(unreadFactors.remove(top), width));
        }
    }

    private void schedule(Term vector, BigInteger factor) {
        unread.add(vector);
        unreadFactors.add(factor);
    }

    private void scheduleSummands(Term sum, BigInteger factor) {
        for (int i = 0; i < sum.arity(); i++) {
            schedule(sum.argument(i), factor);
        }
    }

    private void read(Term term, BigInteger factor) {
        Op op = Op.of(term);
        if (op == CoreOp.VALUE) {
            addConstant(factor.multiply(Bits.number(term)));
        } else if (op == BitVectorOp.BV_NEG || op == BitVectorOp.BV_NOT) {
            addConstant(op == BitVectorOp.BV_NOT ? factor.negate() : ZERO);
            schedule(term.argument(0), factor.negate());
        } else if (op == BitVectorOp.BV_MUL && term.argument(0).isValue()) {
            List<Term> factors = Arrays.asList(term.argumentArray()).subList(1, term.arity());
            schedule(Bits.join(BitVectorOp.BV_MUL, factors), factor.multiply(Bits.number(term.argument(0))));
        } else if (op == BitVectorOp.BV_ADD && opens(term, factor)) {
            scheduleSummands(term, factor);
        } else if (isLeftShift(term)) {
            schedule(term.argument(0).argument(0), factor.shiftLeft(Bits.width(term.argument(1))));
        } else {
            addAtom(term, factor);
        }
    }

    private boolean opens(Term sum, BigInteger factor) {
        boolean isOffset = sum.arity() == 2 && sum.argument(1).isValue();
        boolean isShift =
                factor.bitCount() == 1 || Bits.wrapped(factor.negate(), width).bitCount() == 1;
        return isOffset || (isShift && sum.arity() <= WIDEST_OPENED);
    }

    private boolean isLeftShift(Term term) {
        if (Op.of(term) != BitVectorOp.CONCAT || term.arity() != 2 || !Bits.isZero(term.argument(1))) {
            return false;
        }
        Term high = term.argument(0);
        return Op.of(high) == BitVectorOp.EXTRACT && high.index(1) == 0 && Bits.width(high.argument(0)) == width;
    }

    void addAtom(Term atom, BigInteger factor) {
        BigInteger total = Bits.wrapped(coefficients.getOrDefault(atom, ZERO).add(factor), width);
        if (total.signum() == 0) {
            coefficients.remove(atom);
        } else {
            coefficients.put(atom, total);
        }
    }

    Term toTerm() {
        BigInteger minusOne = Bits.mask(width);
        List<Term> summands = new ArrayList<>(size() + 1);
        BigInteger offset = constant;
        for (Map.Entry<Term, BigInteger> entry : coefficients.entrySet()) {
            Term atom = entry.getKey();
            if (entry.getValue().equals(ONE)) {
                summands.add(atom);
            } else if (!entry.getValue().equals(minusOne)) {
                summands.add(multiple(entry.getValue(), atom));
            } else if (offset.equals(minusOne)) {
                summands.add(BitVectors.bvNot(atom));
                offset = ZERO;
            } else {
                summands.add(BitVectors.bvNeg(atom));
            }
        }
        if (offset.signum() != 0 || summands.isEmpty()) {
            summands.add(bitVec(offset, width));
        }
        return Bits.join(BitVectorOp.BV_ADD, summands);
    }

    private Term multiple(BigInteger coefficient, Term atom) {
        List<Term> factors = new ArrayList<>();
        factors.add(bitVec(coefficient, width));
        factors.addAll(Op.of(atom) == BitVectorOp.BV_MUL ? Arrays.asList(atom.argumentArray()) : List.of(atom));
        return Bits.join(BitVectorOp.BV_MUL, factors);
    }
}
