package org.whittle.tactics.internal.choices;

import org.jspecify.annotations.Nullable;
import org.whittle.terms.Dependencies;
import org.whittle.terms.Sort;

/** That a sum is at most zero, or below it. */
record Inequality(Affine sum, boolean strict) {
    /** In its strongest form: over integers it is rounded, and not strict. */
    static Inequality of(Affine sum, boolean strict) {
        if (sum.size() == 0 || !sum.hasOnlyIntegers()) {
            return new Inequality(sum, strict);
        }
        Affine scaled = sum.times(sum.content().reciprocal());
        UpperBound limit = new UpperBound(scaled.constant().negate(), strict, Dependencies.NONE).roundedFor(Sort.INT);
        return new Inequality(scaled.plus(limit.limit().add(scaled.constant()).negate()), false);
    }

    /** What it takes for this bound on the negation of the sum to contradict the inequality; null if it does not. */
    @Nullable
    Dependencies refutedBy(@Nullable UpperBound lower) {
        boolean refutes = lower != null && (strict ? !UpperBound.ZERO.isTighterThan(lower) : lower.excludesZero());
        return lower != null && refutes ? lower.dependencies() : null;
    }

    /** What follows for the other quantities, given the interval of the youngest; null if nothing does. */
    @Nullable
    Inequality withoutYoungest() {
        boolean positive = sum.youngestFactor().signum() > 0;
        UpperBound bound = sum.youngest().bound(!positive);
        if (bound == null) {
            return null;
        }
        Affine extreme = Affine.of(positive ? bound.limit().negate() : bound.limit());
        return of(sum.replacing(sum.size() - 1, extreme.because(bound.dependencies())), strict || bound.strict());
    }
}
