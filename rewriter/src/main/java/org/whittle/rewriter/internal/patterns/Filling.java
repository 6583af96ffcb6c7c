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
import org.whittle.terms.internal.Op;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.Transformer;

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
        terms.put(variable, operator == Op.SET_INTER ? variable : neutral(operator, variable.sort()));
        emptyRests.put(variable, operator);
    }

    private static Term neutral(Op operator, Sort sort) {
        return switch (operator) {
            case AND, OR -> Terms.bool(operator == Op.AND);
            case ADD, MUL -> Terms.number(operator == Op.ADD ? Rational.ZERO : Rational.ONE, sort);
            case BV_AND -> BitVectors.bitVec(-1, sort.width());
            case BV_MUL -> BitVectors.bitVec(1, sort.width());
            case BV_OR, BV_XOR, BV_ADD -> BitVectors.bitVec(0, sort.width());
            case SET_UNION -> Sets.emptySet(sort.element());
            default -> throw new IllegalArgumentException("'" + operator + "' has no neutral element");
        };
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
                lacksNeutral |= owner == Op.SET_INTER;
            }
        }
        lacksNeutral |= kept.isEmpty() && Op.of(original) == Op.SET_INTER;
        return kept.isEmpty() ? rebuilt : rebuilt.withArguments(kept.toArray(new Term[0]));
    }

    /** The filled term; null if it, or one filled before, needs the intersection of no sets. */
    @Nullable
    Term fill(Term term) {
        Term filled = transform(term);
        return lacksNeutral || emptyRests.get(term) == Op.SET_INTER ? null : filled;
    }
}
