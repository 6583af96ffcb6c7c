package org.whittle.solver.engine.arith.reals;

import java.util.HashMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.arith.linear.AssertedBounds;
import org.whittle.solver.engine.arith.linear.BoundAtom;
import org.whittle.solver.engine.arith.linear.DeltaRational;
import org.whittle.solver.engine.arith.linear.Sum;
import org.whittle.solver.engine.arith.linear.VariableBound;
import org.whittle.terms.Rational;
import org.whittle.terms.Sort;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.model.NumberValue;
import org.whittle.terms.model.Value;

/**
 * Turns values with infinitesimals into numbers. The number that stands for the infinitesimal is small enough to keep
 * every bound, and keeps apart what a disequality or a difference between shared terms keeps apart.
 */
public final class ConcreteValues {
    private static final Rational HALF = Rational.of(1, 2);

    private final AssertedBounds bounds;
    private final TermMap<Sum> shared;
    private @Nullable Rational epsilon;
    private @Nullable Function<Sum, Rational> replacement;
    private @Nullable BiFunction<Sum, Sort, Value> irrationalReplacement;

    public ConcreteValues(AssertedBounds bounds, TermMap<Sum> shared) {
        this.bounds = bounds;
        this.shared = shared;
    }

    /** Notes that values or bounds may have changed. */
    public void reset() {
        epsilon = null;
        replacement = null;
        irrationalReplacement = null;
    }

    /** Makes these the values, in place of those of simplex, until the next {@link #reset}. */
    public void override(Function<Sum, Rational> values) {
        replacement = values;
    }

    /** As {@link #override}, for values that need not be fractions. Only {@link #modelValue} reads them. */
    public void overrideExactly(BiFunction<Sum, Sort, Value> values) {
        irrationalReplacement = values;
    }

    /** What the model and the other theories see. */
    public Value modelValue(Sum sum, Sort sort) {
        return irrationalReplacement != null
                ? irrationalReplacement.apply(sum, sort)
                : NumberValue.of(valueOf(sum), sort);
    }

    public Rational valueOf(Sum sum) {
        if (replacement != null) {
            return replacement.apply(sum);
        }
        boolean plain = sum.size() == 1 && sum.coefficient(0).isOne() && sum.constant.isZero();
        DeltaRational value = plain ? sum.unknown(0).value : sum.evaluate();
        if (value.epsilonSign() == 0) {
            return value.real();
        }
        if (epsilon == null) {
            epsilon = chooseEpsilon();
        }
        return concrete(value, epsilon);
    }

    private static Rational concrete(DeltaRational value, Rational epsilon) {
        return value.real().add(value.epsilon().multiply(epsilon));
    }

    private Rational chooseEpsilon() {
        Rational candidate = Rational.ONE;
        DeltaRational gap = new DeltaRational();
        for (int i = 0; i < bounds.size(); i++) {
            VariableBound bound = bounds.get(i);
            gap.setDifference(bound.value, bound.unknown.currentValue());
            candidate = keepingSign(gap, candidate);
        }
        for (BoundAtom disequality : bounds.disequalities) {
            gap.setDifference(disequality.threshold, disequality.unknown.currentValue());
            candidate = keepingSign(gap, candidate);
        }
        // Two different values meet at one epsilon at most, so this ends.
        while (mergesSharedTerms(candidate)) {
            candidate = candidate.multiply(HALF);
        }
        return candidate;
    }

    /** The candidate, halved until the gap has its symbolic sign. */
    private static Rational keepingSign(DeltaRational gap, Rational candidate) {
        Rational small = candidate;
        while (gap.epsilonSign() == -gap.signum() && concrete(gap, small).signum() != gap.signum()) {
            small = small.multiply(HALF);
        }
        return small;
    }

    private boolean mergesSharedTerms(Rational candidate) {
        HashMap<Rational, DeltaRational> seen = new HashMap<>();
        for (int i = 0; i < shared.size(); i++) {
            DeltaRational value = shared.valueAt(i).evaluate();
            DeltaRational other = seen.put(concrete(value, candidate), value);
            if (other != null && other.compare(value) != 0) {
                return true;
            }
        }
        return false;
    }
}
