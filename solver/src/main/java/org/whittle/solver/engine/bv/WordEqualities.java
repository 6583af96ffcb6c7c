package org.whittle.solver.engine.bv;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.backtrack.UndoableIntArray;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.tactics.internal.bv.blasting.Blaster;
import org.whittle.terms.BitVectors;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.TermIndex;
import org.whittle.terms.internal.bv.BitVectorOp;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.model.BitVecValue;

/**
 * Gives equalities their literals, reading each side as a base plus a constant. Array lemmas compare indices that the
 * rewriter never sees together, and through adders the search is slow to find that {@code p + 1 = q + 3} is
 * {@code p = q + 2} and excludes {@code p = q}. Here the first two get one literal, and a clause says the rest.
 */
final class WordEqualities {
    /** How many earlier distances between the same two bases are looked at. */
    private static final int MOST_DISTANCES = 128;

    private static final int NONE = -1;

    private final TheoryContext context;
    private final Blaster blaster;
    private final WireEncoding encoding;

    /** The equations between bases, in their order, and for each the position of its newest distance. */
    private final TermIndex pairs;

    private final UndoableIntArray newest;

    private final List<Distance> distances;

    /** The literal which says that the first base is the second plus the amount. */
    private record Distance(
            BitVecValue amount, int literal, @Nullable Distance older) {}

    WordEqualities(TheoryContext context, Blaster blaster, WireEncoding encoding) {
        this.context = context;
        this.pairs = context.scopes().terms(new TermIndex());
        this.newest = context.scopes().newIntArray(NONE);
        this.distances = context.scopes().newList();
        this.blaster = blaster;
        this.encoding = encoding;
    }

    int literal(Term equality) {
        Term left = equality.argument(0);
        Term right = equality.argument(1);
        if (left.isValue() || right.isValue()) {
            return encode(left.isValue() ? withLiteral(right, left) : withLiteral(left, right));
        }
        Term leftBase = base(left);
        Term rightBase = base(right);
        int order = leftBase.compareTo(rightBase);
        BigInteger gap = offset(right).subtract(offset(left));
        BitVecValue amount =
                BitVecValue.of(order < 0 ? gap : gap.negate(), left.sort().width());
        if (order == 0) {
            return amount.isZero() ? SatLiterals.TRUE : SatLiterals.FALSE;
        }
        return literal(equality, order < 0 ? Terms.eq(leftBase, rightBase) : Terms.eq(rightBase, leftBase), amount);
    }

    private int literal(Term equality, Term bases, BitVecValue amount) {
        int pair = pairs.intern(bases);
        Distance known = newest.get(pair) == NONE ? null : distances.get(newest.get(pair));
        ArrayList<Distance> others = new ArrayList<>();
        for (Distance other = known; other != null && others.size() < MOST_DISTANCES; other = other.older) {
            if (other.amount.equals(amount)) {
                return other.literal;
            }
            others.add(other);
        }
        int literal = encode(equality);
        for (Distance other : others) {
            context.lemma(
                    BitVectorInferences.ONE_DISTANCE, SatLiterals.negate(literal), SatLiterals.negate(other.literal));
        }
        newest.set(pair, distances.size());
        distances.add(new Distance(amount, literal, known));
        return literal;
    }

    /** Moves the constant of a sum to the literal, so that no adder is reached. */
    private Term withLiteral(Term side, Term literal) {
        Term base = base(side);
        if (base == side || !blaster.knows(base)) {
            return Terms.eq(side, literal);
        }
        Term moved = BitVectors.bitVec(
                number(literal).subtract(offset(side)), side.sort().width());
        if (!blaster.knows(moved)) {
            blaster.defineCircuit(moved);
        }
        return Terms.eq(base, moved);
    }

    private int encode(Term equality) {
        return encoding.encoder().literal(blaster.predicate(equality));
    }

    private static boolean hasOffset(Term term) {
        return Op.of(term) == BitVectorOp.BV_ADD
                && term.argument(term.arity() - 1).isValue();
    }

    private static Term base(Term term) {
        return hasOffset(term) ? BitVectors.bvAdd(Arrays.copyOf(term.argumentArray(), term.arity() - 1)) : term;
    }

    private static BigInteger offset(Term term) {
        return hasOffset(term) ? number(term.argument(term.arity() - 1)) : BigInteger.ZERO;
    }

    private static BigInteger number(Term literal) {
        return ((BitVecValue) literal.operator()).unsigned();
    }
}
