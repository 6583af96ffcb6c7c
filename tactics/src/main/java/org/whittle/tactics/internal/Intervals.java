package org.whittle.tactics.internal;

import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.internal.LinearForm;
import org.whittle.terms.Budget;
import org.whittle.terms.Dependencies;
import org.whittle.terms.Rational;
import org.whittle.terms.Term;
import org.whittle.terms.internal.TermIndex;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.arith.ArithOp;

/** The tightest known bounds of terms, and what follows from them for sums. */
final class Intervals {
    private final TermMap<Bound> uppers = new TermMap<>();
    private final TermMap<Bound> lowers = new TermMap<>();
    private final Budget budget;
    private @Nullable Dependencies conflict;

    Intervals(Budget budget) {
        this.budget = budget;
    }

    /** What two bounds that contradict each other depend on, once there are such. */
    @Nullable
    Dependencies conflict() {
        return conflict;
    }

    /** The terms that have an upper bound. */
    TermIndex boundedAbove() {
        return uppers;
    }

    @Nullable
    Bound get(Term term, boolean upper) {
        return (upper ? uppers : lowers).get(term);
    }

    /** Records a bound, and returns whether it is tighter than the one before. */
    boolean tighten(Term term, boolean upper, @Nullable Bound bound) {
        if (bound == null || !bound.isTighterThan(get(term, upper))) {
            return false;
        }
        (upper ? uppers : lowers).put(term, bound);
        Bound opposite = get(term, !upper);
        if (conflict == null && opposite != null && bound.plus(opposite).excludesZero()) {
            conflict = bound.dependencies().join(opposite.dependencies());
        }
        return true;
    }

    /** The better of the term's own bound and that which its summands give. */
    @Nullable
    Bound best(Term term, boolean upper) {
        Bound own = get(term, upper);
        Bound derived = term.is(ArithOp.ADD) ? ofSum(LinearForm.of(term), upper) : null;
        return derived != null && derived.isTighterThan(own) ? derived : own;
    }

    private @Nullable Bound ofSum(LinearForm sum, boolean upper) {
        budget.spend(sum.size());
        Bound total = new Bound(upper ? sum.constant() : sum.constant().negate(), false, Dependencies.NONE);
        for (int i = 0; i < sum.size(); i++) {
            Bound part = ofSummand(sum, i, upper);
            if (part == null) {
                return null;
            }
            total = total.plus(part);
        }
        return total;
    }

    private @Nullable Bound ofSummand(LinearForm sum, int position, boolean upper) {
        Rational coefficient = sum.coefficient(position);
        Bound bound = get(sum.atom(position), upper == (coefficient.signum() > 0));
        return bound == null ? null : bound.times(coefficient.abs());
    }

    /**
     * Bounds each summand by a bound on the sum and the opposite bounds of the other summands, whose totals come from
     * running sums from both ends. Returns whether any bound got tighter.
     */
    boolean propagate(LinearForm sum, boolean upper, Bound bound) {
        budget.spend(sum.size());
        @Nullable Bound[] after = new Bound[sum.size() + 1];
        after[sum.size()] = new Bound(upper ? sum.constant().negate() : sum.constant(), false, Dependencies.NONE);
        for (int i = sum.size() - 1; i > 0; i--) {
            after[i] = plus(after[i + 1], ofSummand(sum, i, !upper));
        }
        boolean tightened = false;
        Bound before = bound;
        for (int i = 0; i < sum.size() && before != null; i++) {
            Bound total = plus(before, after[i + 1]);
            before = plus(before, ofSummand(sum, i, !upper));
            if (total != null) {
                Rational coefficient = sum.coefficient(i);
                Bound own = total.times(coefficient.abs().reciprocal())
                        .roundedFor(sum.atom(i).sort());
                tightened |= tighten(sum.atom(i), upper == (coefficient.signum() > 0), own);
            }
        }
        return tightened;
    }

    private static @Nullable Bound plus(@Nullable Bound one, @Nullable Bound other) {
        return one == null || other == null ? null : one.plus(other);
    }
}
