package org.whittle.tactics.internal.choices;

import org.jspecify.annotations.Nullable;
import org.whittle.terms.Dependencies;
import org.whittle.terms.Rational;
import org.whittle.terms.Sort;

/** An upper bound on a number. A lower bound on a term is kept as an upper bound on its negation. */
public record UpperBound(Rational limit, boolean strict, Dependencies dependencies) {
    public static final UpperBound ZERO = new UpperBound(Rational.ZERO, false, Dependencies.NONE);

    /** Whether this says more than the other, which may be absent. */
    public boolean isTighterThan(@Nullable UpperBound other) {
        if (other == null) {
            return true;
        }
        int order = limit.compareTo(other.limit);
        return order < 0 || (order == 0 && strict && !other.strict);
    }

    /** The bound on the sum of two bounded numbers. */
    public UpperBound plus(UpperBound other) {
        return new UpperBound(limit.add(other.limit), strict || other.strict, dependencies.join(other.dependencies));
    }

    public UpperBound times(Rational positive) {
        return positive.isOne() ? this : new UpperBound(limit.multiply(positive), strict, dependencies);
    }

    /** The bound that holds in both of two cases. */
    public UpperBound hull(UpperBound other) {
        UpperBound weaker = isTighterThan(other) ? other : this;
        return new UpperBound(weaker.limit, weaker.strict, dependencies.join(other.dependencies));
    }

    /** Whether zero breaks this bound. */
    public boolean excludesZero() {
        return isTighterThan(ZERO);
    }

    /** The tightest bound that follows for a number of this sort. */
    public UpperBound roundedFor(Sort sort) {
        if (sort != Sort.INT || (limit.isInteger() && !strict)) {
            return this;
        }
        return new UpperBound(limit.isInteger() ? limit.subtract(Rational.ONE) : limit.floor(), false, dependencies);
    }
}
