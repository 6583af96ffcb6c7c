package org.whittle.tactics.internal;

import org.jspecify.annotations.Nullable;
import org.whittle.terms.Dependencies;
import org.whittle.terms.Rational;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;

/** An upper bound on a number. A lower bound on a term is kept as an upper bound on its negation. */
record Bound(Rational limit, boolean strict, Dependencies dependencies) {
    static final Bound ZERO = new Bound(Rational.ZERO, false, Dependencies.NONE);

    /** Whether this says more than the other, which may be absent. */
    boolean isTighterThan(@Nullable Bound other) {
        if (other == null) {
            return true;
        }
        int order = limit.compareTo(other.limit);
        return order < 0 || (order == 0 && strict && !other.strict);
    }

    /** The bound on the sum of two bounded numbers. */
    Bound plus(Bound other) {
        return new Bound(limit.add(other.limit), strict || other.strict, dependencies.join(other.dependencies));
    }

    Bound times(Rational positive) {
        return positive.isOne() ? this : new Bound(limit.multiply(positive), strict, dependencies);
    }

    /** Whether zero breaks this bound. */
    boolean excludesZero() {
        return isTighterThan(ZERO);
    }

    /** The tightest bound that follows for a number of this sort. */
    Bound roundedFor(Sort sort) {
        if (sort != Sort.INT || (limit.isInteger() && !strict)) {
            return this;
        }
        return new Bound(limit.isInteger() ? limit.subtract(Rational.ONE) : limit.floor(), false, dependencies);
    }

    /** That the term has this bound. */
    Term on(Term term) {
        Term number = Terms.number(limit, term.sort());
        return strict ? Terms.lt(term, number) : Terms.le(term, number);
    }
}
