package org.whittle.tactics.internal.bv;

import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.whittle.tactics.internal.equations.Solutions;
import org.whittle.terms.BitVectors;
import org.whittle.terms.Term;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.bv.BitVectorOp;
import org.whittle.terms.model.BitVecValue;

/**
 * Solves a bit-vector equation for a constant that lies under operators which are bijections in it: negation,
 * complement, addition, exclusive or, and multiplication by an odd number. An even factor loses the high bit.
 */
final class BitVectorEquation {
    private static final int MAX_DEPTH = 4;

    private final Solutions solutions;
    private final int[] path = new int[MAX_DEPTH + 1];
    private int[] bestPath = {};
    private @Nullable Term best;

    private BitVectorEquation(Solutions solutions) {
        this.solutions = solutions;
    }

    static void solve(Term equation, int position, Solutions solutions) {
        BitVectorEquation search = new BitVectorEquation(solutions);
        search.lookBelow(equation, 0);
        if (search.best == null) {
            return;
        }
        Term side = equation.argument(search.bestPath[0]);
        Term value = equation.argument(1 - search.bestPath[0]);
        for (int depth = 1; depth < search.bestPath.length; depth++) {
            value = inverse(side, search.bestPath[depth], value);
            side = side.argument(search.bestPath[depth]);
        }
        solutions.propose(side, value, position);
    }

    /** What the equation says of each constant that is one of its sides, or a summand of one. */
    static TermMap<Term> isolateEach(Term equation, int mostSummands) {
        TermMap<Term> values = new TermMap<>();
        for (int position = 0; position < 2; position++) {
            Term side = equation.argument(position);
            Term other = equation.argument(1 - position);
            if (side.isConstant()) {
                values.put(side, other);
            }
            for (int i = 0; side.is(BitVectorOp.BV_ADD) && side.arity() <= mostSummands && i < side.arity(); i++) {
                if (side.argument(i).isConstant()) {
                    values.put(side.argument(i), inverse(side, i, other));
                }
            }
        }
        return values;
    }

    private void lookBelow(Term term, int depth) {
        for (int i = 0; i < term.arity(); i++) {
            Term argument = term.argument(i);
            path[depth] = i;
            if (solutions.isOpen(argument)) {
                if (best == null || solutions.occurrences(argument) < solutions.occurrences(best)) {
                    best = argument;
                    bestPath = Arrays.copyOf(path, depth + 1);
                }
            } else if (depth < MAX_DEPTH && isBijection(argument) && !(depth > 1 && argument.arity() > 2)) {
                lookBelow(argument, depth + 1);
            }
        }
    }

    private static boolean isBijection(Term term) {
        if (!(term.family() instanceof BitVectorOp head)) {
            return false;
        }
        return switch (head) {
            case BV_NOT, BV_NEG, BV_ADD, BV_XOR -> true;
            case BV_MUL -> term.arity() == 2 && (isOdd(term.argument(0)) || isOdd(term.argument(1)));
            default -> false;
        };
    }

    private static boolean isOdd(Term term) {
        return term.operator() instanceof BitVecValue value && value.bit(0);
    }

    /** The value of one argument for which the term has the given value. */
    private static Term inverse(Term term, int position, Term value) {
        if (term.arity() == 1) {
            return term.withArguments(value);
        }
        Term[] others = new Term[term.arity() - 1];
        for (int i = 0; i < others.length; i++) {
            others[i] = term.argument(i < position ? i : i + 1);
        }
        return switch ((BitVectorOp) term.family()) {
            case BV_ADD -> BitVectors.bvSub(value, BitVectors.bvAdd(others));
            case BV_XOR -> BitVectors.bvXor(value, BitVectors.bvXor(others));
            default -> BitVectors.bvMul(reciprocal((BitVecValue) others[0].operator()), value);
        };
    }

    private static Term reciprocal(BitVecValue odd) {
        return BitVectors.bitVec(odd.unsigned().modInverse(BigInteger.ONE.shiftLeft(odd.width())), odd.width());
    }
}
