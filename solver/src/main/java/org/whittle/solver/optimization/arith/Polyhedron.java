package org.whittle.solver.optimization.arith;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.arith.linear.DeltaRational;
import org.whittle.solver.engine.arith.linear.SeededRandom;
import org.whittle.solver.engine.arith.linear.SimplexVariable;
import org.whittle.solver.engine.arith.linear.Sum;
import org.whittle.solver.engine.arith.linear.VariableBound;
import org.whittle.solver.engine.arith.simplex.Ascent;
import org.whittle.solver.engine.arith.simplex.Simplex;
import org.whittle.terms.Budget;
import org.whittle.terms.Rational;

/** Linear constraints with a point that satisfies them, in a tableau of their own, and a sum to raise within them. */
final class Polyhedron {
    private static final int NO_LITERAL = -1;
    private static final Rational TENTH = Rational.of(1, 10);

    /** How near a value that is only approached the point comes at least, in units of the strict bounds. */
    private static final Rational LARGEST_EPSILON = Rational.of(1, 1000);

    private final Budget budget;
    private final List<SimplexVariable> unknowns = new ArrayList<>();
    private final Map<Sum, SimplexVariable> slacks = new HashMap<>();

    /**
     * The highest point that was found.
     *
     * @param height the sum's least upper bound there
     * @param near the sum's value at the point, which is less if a strict bound is in the way
     * @param point a value for each unknown, by its id
     * @param relaxed the least upper bound if integers could be fractions; null if there is none
     */
    record Summit(
            Rational height,
            Rational near,
            List<Rational> point,
            @Nullable Rational relaxed) {}

    Polyhedron(Budget budget) {
        this.budget = budget;
    }

    SimplexVariable newUnknown(boolean integer, Rational value) {
        SimplexVariable unknown = new SimplexVariable(unknowns.size(), integer);
        unknown.value.set(value, 0);
        unknowns.add(unknown);
        return unknown;
    }

    private SimplexVariable newSlack(Sum sum) {
        SimplexVariable slack = new SimplexVariable(unknowns.size(), sum);
        unknowns.add(slack);
        return slack;
    }

    /** Requires that a sum be below zero, or at most zero. */
    void bound(Sum sum, boolean strict) {
        if (sum.isConstant()) {
            return;
        }
        boolean upper = sum.coefficient(0).signum() > 0;
        Sum normal = sum.times((upper ? sum.content() : sum.content().negate()).reciprocal());
        SimplexVariable unknown = normal.size() == 1
                ? normal.unknown(0)
                : slacks.computeIfAbsent(normal.withConstant(Rational.ZERO), this::newSlack);
        DeltaRational limit = new DeltaRational(normal.constant.negate(), !strict ? 0 : upper ? -1 : 1);
        if (unknown.integer) {
            limit.set(upper ? limit.floor() : limit.ceiling(), 0);
        }
        VariableBound old = unknown.bound(upper);
        if (old == null || old.isWeakerThan(limit)) {
            unknown.setBound(upper, new VariableBound(unknown, upper, limit, NO_LITERAL));
        }
    }

    /**
     * Raises the sum with the integers held, and then with them free. The second point counts only if it is whole. But if
     * the sum is then unbounded, it is so over the integers too, since some multiple of the ray is whole.
     */
    Summit climb(Sum sum) {
        Simplex simplex = new Simplex(unknowns, new SeededRandom(0));
        Rational unit = sum.content();
        SimplexVariable objective = newSlack(sum.withConstant(Rational.ZERO).times(unit.reciprocal()));
        objective.lower = boundAtValue(objective, false);
        unknowns.forEach(simplex::touch);
        if (simplex.check(budget) != Simplex.Verdict.FEASIBLE) {
            budget.spend(0);
            throw new IllegalStateException("a model lies outside its own polyhedron");
        }
        Ascent ascent = new Ascent(simplex, budget);
        List<SimplexVariable> integers = unknowns.stream()
                .filter(unknown -> unknown.integer && unknown.sum == null)
                .toList();
        boolean bounded = maximizeHolding(integers, objective, ascent);
        Rational height = sum.evaluate().real();
        List<Rational> point = concretePoint();
        bounded = bounded && (integers.isEmpty() || ascent.maximize(objective));
        if (bounded && integers.stream().allMatch(unknown -> unknown.value.isInteger())) {
            height = sum.evaluate().real();
            point = concretePoint();
        }
        Rational near = point.get(objective.id).multiply(unit).add(sum.constant);
        return new Summit(height, near, point, bounded ? sum.evaluate().real() : null);
    }

    private static boolean maximizeHolding(List<SimplexVariable> held, SimplexVariable objective, Ascent ascent) {
        List<@Nullable VariableBound> replaced = new ArrayList<>();
        for (SimplexVariable unknown : held) {
            replaced.add(unknown.lower);
            replaced.add(unknown.upper);
            unknown.lower = boundAtValue(unknown, false);
            unknown.upper = boundAtValue(unknown, true);
        }
        boolean bounded = ascent.maximize(objective);
        for (int i = 0; i < held.size(); i++) {
            held.get(i).lower = replaced.get(2 * i);
            held.get(i).upper = replaced.get(2 * i + 1);
        }
        return bounded;
    }

    private static VariableBound boundAtValue(SimplexVariable unknown, boolean upper) {
        return new VariableBound(
                unknown, upper, new DeltaRational(unknown.currentValue().real(), 0), NO_LITERAL);
    }

    /** The values, with a power of ten for the infinitesimal that is small enough to keep every bound. */
    private List<Rational> concretePoint() {
        Rational epsilon = LARGEST_EPSILON;
        for (SimplexVariable unknown : unknowns) {
            while (passes(unknown.lower, epsilon) || passes(unknown.upper, epsilon)) {
                budget.spend(1);
                epsilon = epsilon.multiply(TENTH);
            }
        }
        List<Rational> point = new ArrayList<>();
        for (SimplexVariable unknown : unknowns) {
            point.add(concrete(unknown.currentValue(), epsilon));
        }
        return point;
    }

    private static boolean passes(@Nullable VariableBound bound, Rational epsilon) {
        if (bound == null) {
            return false;
        }
        int order = concrete(bound.unknown.value, epsilon).compareTo(concrete(bound.value, epsilon));
        return bound.upper ? order > 0 : order < 0;
    }

    private static Rational concrete(DeltaRational value, Rational epsilon) {
        return value.real().add(value.epsilon().multiply(epsilon));
    }
}
