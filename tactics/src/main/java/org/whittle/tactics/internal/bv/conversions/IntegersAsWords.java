package org.whittle.tactics.internal.bv.conversions;

import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.BitVectors;
import org.whittle.terms.Budget;
import org.whittle.terms.Feature;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.Transformer;
import org.whittle.terms.internal.arith.ArithOp;
import org.whittle.terms.internal.bv.BitVectorOp;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.model.NumberValue;

/**
 * Restates what is said of integers that are computed from converted words alone. Each is a signed word, made wide
 * enough at each operator that nothing wraps around.
 */
final class IntegersAsWords extends Transformer {
    /** A chain of sums gains a bit at each step, and stays with the integers from here on. */
    private static final int WIDEST = 160;

    /** A wider multiplier has millions of gates. */
    private static final int WIDEST_ON_REQUEST = 1024;

    /** Simplex compares longer sums far better than circuits do. */
    private static final int MOST_COMPARED_SUMMANDS = 4;

    private final TermMap<Term> words = new TermMap<>();

    private final int widest;
    private final int mostComparedSummands;

    private IntegersAsWords(Budget budget, int widest, int mostComparedSummands) {
        super(budget);
        this.widest = widest;
        this.mostComparedSummands = mostComparedSummands;
    }

    static IntegersAsWords whereFaster(Budget budget) {
        return new IntegersAsWords(budget, WIDEST, MOST_COMPARED_SUMMANDS);
    }

    static IntegersAsWords wherePossible(Budget budget) {
        return new IntegersAsWords(budget, WIDEST_ON_REQUEST, Integer.MAX_VALUE);
    }

    /** Whether an integer term becomes a word if its integer arguments do. */
    static boolean translates(Term integer) {
        if (integer.is(ArithOp.DIV) || integer.is(ArithOp.MOD)) {
            return integer.argument(1).operator() instanceof NumberValue divisor
                    && divisor.rational().signum() > 0;
        }
        return integer.isValue()
                || integer.is(ArithOp.ADD)
                || integer.is(ArithOp.MUL)
                || integer.is(CoreOp.ITE)
                || integer.is(BitVectorOp.UBV_TO_INT)
                || integer.is(BitVectorOp.SBV_TO_INT);
    }

    @Override
    protected @Nullable Term before(Term term) {
        return term.uses(Feature.INTEGERS) ? null : term;
    }

    @Override
    protected Term after(Term original, Term term) {
        if (!integerArgumentsAreWords(term)) {
            return term;
        }
        if (term.sort() == Sort.INT) {
            Term word = translates(term) ? wordOf(term) : null;
            if (word != null && word.sort().width() <= widest) {
                words.put(term, word);
            }
            return term;
        }
        if (term.is(BitVectorOp.INT_TO_BV)) {
            return argument(term, 0, term.sort().width());
        }
        boolean compares = term.is(ArithOp.LE) || term.is(ArithOp.GE) || term.is(CoreOp.EQ);
        if (!compares
                || term.argument(0).sort() != Sort.INT
                || term.argument(0).arity() > mostComparedSummands
                || !term.uses(Feature.BIT_VECTORS)) {
            return term;
        }
        Term left = argument(term, 0, widest(term));
        Term right = argument(term, 1, widest(term));
        return term.is(CoreOp.EQ)
                ? Terms.eq(left, right)
                : term.is(ArithOp.LE) ? BitVectors.bvSle(left, right) : BitVectors.bvSge(left, right);
    }

    private boolean integerArgumentsAreWords(Term term) {
        for (int i = 0; i < term.arity(); i++) {
            if (term.argument(i).sort() == Sort.INT && !words.containsKey(term.argument(i))) {
                return false;
            }
        }
        return true;
    }

    private Term wordOf(Term integer) {
        if (integer.operator() instanceof NumberValue number) {
            return BitVectors.bitVec(number.integer(), number.integer().bitLength() + 1);
        }
        if (integer.family() instanceof BitVectorOp conversion) {
            return BitVectors.zeroExtend(conversion == BitVectorOp.UBV_TO_INT ? 1 : 0, integer.argument(0));
        }
        int width = widest(integer);
        if (integer.is(CoreOp.ITE)) {
            return Terms.ite(integer.argument(0), argument(integer, 1, width), argument(integer, 2, width));
        }
        if (integer.is(ArithOp.ADD)) {
            return applied(
                    BitVectorOp.BV_ADD,
                    integer,
                    width + BigInteger.valueOf(integer.arity() - 1L).bitLength());
        }
        if (integer.is(ArithOp.MUL)) {
            int total = 0;
            for (int i = 0; i < integer.arity(); i++) {
                total += width(integer, i);
            }
            return applied(BitVectorOp.BV_MUL, integer, total);
        }
        // Signed division rounds towards zero, so the remainder is taken off first.
        Term remainder = applied(BitVectorOp.BV_SMOD, integer, width + 1);
        return integer.is(ArithOp.MOD)
                ? BitVectors.extract(width(integer, 1) - 1, 0, remainder)
                : BitVectors.bvSdiv(
                        BitVectors.bvSub(argument(integer, 0, width + 1), remainder), argument(integer, 1, width + 1));
    }

    private Term applied(BitVectorOp operator, Term integer, int width) {
        Term[] operands = new Term[integer.arity()];
        for (int i = 0; i < operands.length; i++) {
            operands[i] = argument(integer, i, width);
        }
        return operator.apply(operands);
    }

    private int widest(Term term) {
        int most = 1;
        for (int i = term.is(CoreOp.ITE) ? 1 : 0; i < term.arity(); i++) {
            most = Math.max(most, width(term, i));
        }
        return most;
    }

    private int width(Term term, int position) {
        return Objects.requireNonNull(words.get(term.argument(position))).sort().width();
    }

    /** An argument's word, extended or cut to a width. */
    private Term argument(Term term, int position, int width) {
        Term word = Objects.requireNonNull(words.get(term.argument(position)));
        int spare = width - word.sort().width();
        return spare >= 0 ? BitVectors.signExtend(spare, word) : BitVectors.extract(width - 1, 0, word);
    }
}
