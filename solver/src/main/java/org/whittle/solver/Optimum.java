package org.whittle.solver;

import io.vavr.control.Option;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.optimization.OptimumSearch;
import org.whittle.solver.optimization.OptimumSearch.Ending;
import org.whittle.terms.Rational;
import org.whittle.terms.Sort;
import org.whittle.terms.Terms;
import org.whittle.terms.model.Model;

/**
 * What is known of an objective's best value. It is {@link #isReached reached}, {@link #isApproached approached} or
 * {@link #isUnbounded unbounded}; if it is none of these, the search was stopped, or there is no model.
 */
public final class Optimum {
    private final Objective objective;
    private final Ending ending;
    private final @Nullable Rational lower;
    private final @Nullable Rational upper;
    private final @Nullable Model model;

    Optimum(Objective objective, OptimumSearch search, @Nullable Model model) {
        this.objective = objective;
        this.ending = search.ending();
        this.model = model;
        Rational achieved = ending == Ending.APPROACHED ? search.ceiling() : search.achieved();
        Rational ceiling = ending == Ending.REACHED ? achieved : search.ceiling();
        this.lower = objective.maximizes() ? achieved : negated(ceiling);
        this.upper = objective.maximizes() ? ceiling : negated(achieved);
    }

    private static @Nullable Rational negated(@Nullable Rational gain) {
        return gain == null ? null : gain.negate();
    }

    public Objective objective() {
        return objective;
    }

    /** Whether the {@link #model} has the {@link #value}, and none has a better one. */
    public boolean isReached() {
        return ending == Ending.REACHED;
    }

    /** Whether models come arbitrarily near the {@link #value} and none has it, as with the greatest real below 2. */
    public boolean isApproached() {
        return ending == Ending.APPROACHED;
    }

    /** Whether every number is bettered by some model. */
    public boolean isUnbounded() {
        return ending == Ending.UNBOUNDED;
    }

    /** The number that is reached or approached. */
    public Option<Rational> value() {
        return Option.of(isReached() || isApproached() ? lower : null);
    }

    /** A number that the optimum is not below, if one is known. */
    public Option<Rational> lowerBound() {
        return Option.of(lower);
    }

    /** A number that the optimum is not above, if one is known. */
    public Option<Rational> upperBound() {
        return Option.of(upper);
    }

    /** The best model that was found. Only after {@link Solver#optimizeEach} does it differ between objectives. */
    public Option<Model> model() {
        return Option.of(model);
    }

    /** As Z3 prints it: {@code 7}, {@code oo}, {@code (+ 1.0 epsilon)} or {@code (interval 3 oo)}. */
    @Override
    public String toString() {
        return switch (ending) {
            case REACHED -> printed(lower, false);
            case UNBOUNDED -> printed(null, objective.maximizes());
            case OPEN -> "(interval " + printed(lower, false) + " " + printed(upper, true) + ")";
            case APPROACHED -> {
                String epsilon = objective.maximizes() ? "(* (- 1.0) epsilon)" : "epsilon";
                yield value().get().isZero() ? epsilon : "(+ " + Terms.real(value().get()) + " " + epsilon + ")";
            }
        };
    }

    private static String printed(@Nullable Rational bound, boolean isUpper) {
        if (bound == null) {
            return isUpper ? "oo" : "(* (- 1) oo)";
        }
        return Terms.number(bound, bound.isInteger() ? Sort.INT : Sort.REAL).toString();
    }
}
