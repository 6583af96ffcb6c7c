package org.whittle.solver.bv.algebra;

import java.math.BigInteger;
import java.util.Objects;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.bv.circuits.Netlist;
import org.whittle.tactics.internal.gates.Gates;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.Traversal;
import org.whittle.terms.internal.bv.BitVectorOp;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.theory.Op;

/**
 * Multiplies sums and products of words out, down to the wires of the first operator that is not arithmetic. No adder or
 * multiplier is looked into: {@code a * b} is the sum of {@code 2^(i+k) a_i b_k}.
 *
 * <p>A term's polynomial is right modulo two to its width. Below the top of a concatenation that is not enough, so there
 * a term that may have wrapped around stands for its wires.
 */
final class WordPolynomials extends Traversal {
    private static final int MOST_MONOMIALS = 40_000;

    /**
     * A polynomial for a term, and a bound on what it gives.
     *
     * @param greatest null unless the polynomial is the term's unsigned value at its whole precision
     */
    private record Expansion(
            WirePolynomial polynomial, @Nullable BigInteger greatest) {}

    private final Netlist netlist;
    private final int precision;
    private final TermMap<Expansion> expansions = new TermMap<>();

    /** Nothing is worked out beyond this many bits. */
    WordPolynomials(Netlist netlist, int precision, Budget budget) {
        super(budget);
        this.netlist = netlist;
        this.precision = precision;
    }

    WirePolynomial of(Term word) {
        walk(word);
        return known(word).polynomial;
    }

    private static boolean isArithmetic(Term term) {
        if (!(Op.of(term) instanceof BitVectorOp op)) {
            return term.is(CoreOp.ITE) && term.sort().isBitVec();
        }
        return switch (op) {
            case BV_ADD, BV_SUB, BV_MUL, BV_NEG, BV_NOT, CONCAT, ZERO_EXTEND -> true;
            case EXTRACT -> term.index(1) == 0;
            default -> false;
        };
    }

    @Override
    protected boolean enter(Term term) {
        return term.sort().isBitVec() && !expansions.containsKey(term);
    }

    @Override
    protected @Nullable Term child(Term term, int position) {
        return position < term.arity() && isArithmetic(term) ? term.argument(position) : null;
    }

    @Override
    protected void leave(Term term) {
        Expansion expansion = isArithmetic(term) ? expand(term) : null;
        expansions.put(
                term, expansion == null || expansion.polynomial.size() > MOST_MONOMIALS ? byWires(term) : expansion);
    }

    private Expansion known(Term term) {
        return Objects.requireNonNull(expansions.get(term));
    }

    private Expansion byWires(Term term) {
        int[] word = netlist.word(term);
        budget().spend(word.length);
        BigInteger greatest = BigInteger.ZERO;
        for (int i = word.length - 1; i >= 0; i--) {
            greatest = word[i] == Gates.FALSE ? greatest : greatest.setBit(i);
        }
        return new Expansion(WirePolynomial.ofWires(precision, word), greatest);
    }

    private @Nullable Expansion expand(Term term) {
        if (term.is(CoreOp.ITE)) {
            return choice(term);
        }
        Expansion first = known(term.argument(0));
        return switch ((BitVectorOp) Op.of(term)) {
            case BV_ADD -> sum(term);
            case BV_MUL -> product(term);
            case CONCAT -> concatenation(term);
            case ZERO_EXTEND -> exactly(term.argument(0));
            case EXTRACT -> scaled(term, first, BigInteger.ONE, fitting(term, first.greatest));
            case BV_NEG -> scaled(term, first, BigInteger.ONE.negate(), null);
            case BV_NOT -> complement(term, first);
            default -> difference(term, first);
        };
    }

    private Expansion exactly(Term term) {
        return known(term).greatest != null ? known(term) : byWires(term);
    }

    private static @Nullable BigInteger fitting(Term term, @Nullable BigInteger greatest) {
        return greatest != null && greatest.bitLength() <= term.sort().width() ? greatest : null;
    }

    private Expansion zero(Term term, @Nullable BigInteger greatest) {
        return new Expansion(
                new WirePolynomial(
                        greatest != null
                                ? precision
                                : Math.min(precision, term.sort().width())),
                greatest);
    }

    private Expansion scaled(Term term, Expansion operand, BigInteger factor, @Nullable BigInteger greatest) {
        Expansion result = zero(term, greatest);
        result.polynomial.add(operand.polynomial, factor, budget());
        return result;
    }

    private Expansion complement(Term term, Expansion operand) {
        BigInteger ones = BigInteger.ONE.shiftLeft(term.sort().width()).subtract(BigInteger.ONE);
        Expansion result = scaled(term, operand, BigInteger.ONE.negate(), operand.greatest == null ? null : ones);
        result.polynomial.addWire(Gates.TRUE, ones);
        return result;
    }

    private Expansion difference(Term term, Expansion minuend) {
        Expansion result = scaled(term, minuend, BigInteger.ONE, null);
        result.polynomial.add(known(term.argument(1)).polynomial, BigInteger.ONE.negate(), budget());
        return result;
    }

    /** The bound of a sum, product or choice, if no operand has wrapped around and it cannot either. */
    private @Nullable BigInteger greatest(Term term, int firstOperand, BinaryOperator<BigInteger> combine) {
        BigInteger total = known(term.argument(firstOperand)).greatest;
        for (int i = firstOperand + 1; i < term.arity() && total != null; i++) {
            BigInteger next = known(term.argument(i)).greatest;
            total = next == null ? null : fitting(term, combine.apply(total, next));
        }
        return total;
    }

    private Expansion sum(Term term) {
        Expansion result = zero(term, greatest(term, 0, BigInteger::add));
        for (int i = 0; i < term.arity(); i++) {
            result.polynomial.add(known(term.argument(i)).polynomial, BigInteger.ONE, budget());
        }
        return result;
    }

    private @Nullable Expansion product(Term term) {
        BigInteger greatest = greatest(term, 0, BigInteger::multiply);
        int wanted = zero(term, greatest).polynomial.precision;
        WirePolynomial product = known(term.argument(0)).polynomial;
        for (int i = 1; i < term.arity() && product != null; i++) {
            product = product.times(known(term.argument(i)).polynomial, wanted, MOST_MONOMIALS, budget());
        }
        return product == null ? null : new Expansion(product, greatest);
    }

    private @Nullable Expansion choice(Term term) {
        Expansion otherwise = known(term.argument(2));
        BigInteger greatest = greatest(term, 1, BigInteger::max);
        WirePolynomial step = scaled(term, known(term.argument(1)), BigInteger.ONE, greatest).polynomial;
        step.add(otherwise.polynomial, BigInteger.ONE.negate(), budget());
        WirePolynomial result = WirePolynomial.ofWires(precision, netlist.wire(term.argument(0)))
                .times(step, step.precision, MOST_MONOMIALS, budget());
        if (result == null) {
            return null;
        }
        result.add(otherwise.polynomial, BigInteger.ONE, budget());
        return new Expansion(result, greatest);
    }

    private Expansion concatenation(Term term) {
        BigInteger greatest = known(term.argument(0)).greatest;
        Expansion result = zero(term, greatest);
        int below = term.sort().width();
        for (int i = 0; i < term.arity(); i++) {
            int width = term.argument(i).sort().width();
            Expansion part = i == 0 ? known(term.argument(0)) : exactly(term.argument(i));
            below -= width;
            result.polynomial.add(part.polynomial, BigInteger.ONE.shiftLeft(below), budget());
            greatest = i == 0 || greatest == null
                    ? greatest
                    : greatest.shiftLeft(width).add(part.greatest);
        }
        return new Expansion(result.polynomial, greatest);
    }
}
