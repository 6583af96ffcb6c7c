package org.whittle.rewriter.internal.patterns;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.BitVectors;
import org.whittle.terms.Budget;
import org.whittle.terms.Rational;
import org.whittle.terms.Sets;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.Transformer;
import org.whittle.terms.internal.arith.ArithOp;
import org.whittle.terms.internal.bv.BitVectorOp;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.sets.SetOp;
import org.whittle.terms.internal.theory.Op;

/**
 * Puts terms in place of a rule's variables. A {@code :rest} variable with no arguments vanishes from its own
 * operator, and anywhere else is that operator's neutral element. Intersection has none.
 */
public final class Filling extends Transformer {
    private final TermMap<Term> terms = new TermMap<>();
    private final TermMap<Op> emptyRests = new TermMap<>();
    private boolean lacksNeutral;

    public Filling(Budget budget) {
        super(budget);
    }

    public void put(Term variable, Term term) {
        terms.put(variable, term);
    }

    public void putEmpty(Term variable, Op operator) {
        terms.put(variable, operator == SetOp.SET_INTER ? variable : neutral(operator, variable.sort()));
        emptyRests.put(variable, operator);
    }

    private static Term neutral(Op operator, Sort sort) {
        if (operator == CoreOp.AND || operator == CoreOp.OR) {
            return Terms.bool(operator == CoreOp.AND);
        }
        if (operator == ArithOp.ADD || operator == ArithOp.MUL) {
            return Terms.number(operator == ArithOp.ADD ? Rational.ZERO : Rational.ONE, sort);
        }
        if (operator == BitVectorOp.BV_AND) {
            return BitVectors.bitVec(-1, sort.width());
        }
        if (operator == BitVectorOp.BV_MUL) {
            return BitVectors.bitVec(1, sort.width());
        }
        if (operator == BitVectorOp.BV_OR || operator == BitVectorOp.BV_XOR || operator == BitVectorOp.BV_ADD) {
            return BitVectors.bitVec(0, sort.width());
        }
        if (operator == SetOp.SET_UNION) {
            return Sets.emptySet(sort.element());
        }
        throw new IllegalArgumentException("'" + operator + "' has no neutral element");
    }

    @Override
    protected @Nullable Term before(Term term) {
        return terms.get(term);
    }

    @Override
    protected Term after(Term original, Term rebuilt) {
        if (emptyRests.isEmpty()) {
            return rebuilt;
        }
        List<Term> kept = new ArrayList<>();
        for (int i = 0; i < original.arity(); i++) {
            Op owner = emptyRests.get(original.argument(i));
            if (owner != Op.of(original)) {
                kept.add(rebuilt.argument(i));
                lacksNeutral |= owner == SetOp.SET_INTER;
            }
        }
        lacksNeutral |= kept.isEmpty() && Op.of(original) == SetOp.SET_INTER;
        return kept.isEmpty() ? rebuilt : rebuilt.withArguments(kept.toArray(new Term[0]));
    }

    /** The filled term; null if it, or one filled before, needs the intersection of no sets. */
    @Nullable
    Term fill(Term term) {
        Term filled = transform(term);
        return lacksNeutral || emptyRests.get(term) == SetOp.SET_INTER ? null : filled;
    }
}
