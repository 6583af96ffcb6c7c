package org.whittle.solver.engine.arith.integers;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.arith.linear.DeltaRational;
import org.whittle.solver.engine.arith.linear.SeededRandom;
import org.whittle.solver.engine.arith.linear.SimplexVariable;
import org.whittle.solver.engine.arith.linear.Sum;
import org.whittle.solver.engine.arith.linear.VariableBound;
import org.whittle.solver.engine.arith.simplex.Simplex;
import org.whittle.terms.Budget;
import org.whittle.terms.Rational;
import org.whittle.terms.internal.IntList;

/**
 * Splits a region into the directions in which it is bounded and the rest (after Bromberger). Branching on whole
 * combinations of the bounded directions ends. Once those are all whole, the rest is wide enough to hold a cube.
 */
final class BoundedDirections {
    private static final int MOST_FORMS_TO_SHORTEN = 40;

    private BoundedDirections() {}

    /**
     * The unknowns with a bound that cannot get arbitrarily far from it; null if the budget runs out. With every bound
     * moved to zero, they are those that cannot leave zero, so all try at once, and those in a conflict are held back.
     */
    static @Nullable List<SimplexVariable> find(List<SimplexVariable> unknowns, SeededRandom random, Budget budget) {
        List<SimplexVariable> copies = new ArrayList<>();
        Simplex simplex = new Simplex(copies, random);
        for (SimplexVariable unknown : unknowns) {
            SimplexVariable copy = copy(unknown, copies);
            copies.add(copy);
            if (unknown.lower != null && unknown.upper != null) {
                holdAtZero(copy);
            } else if (!unknown.isFree()) {
                boolean upper = unknown.upper != null;
                copy.setBound(
                        upper,
                        new VariableBound(copy, upper, new DeltaRational(Rational.of(upper ? -1 : 1), 0), copy.id));
            }
            simplex.touch(copy);
        }
        Simplex.Verdict verdict = simplex.check(budget);
        while (verdict == Simplex.Verdict.INFEASIBLE) {
            IntList stuck = simplex.conflict();
            for (int i = 0; i < stuck.size(); i++) {
                holdAtZero(copies.get(stuck.get(i)));
                simplex.touch(copies.get(stuck.get(i)));
            }
            verdict = simplex.check(budget);
        }
        List<SimplexVariable> bounded = new ArrayList<>();
        for (SimplexVariable copy : copies) {
            if (copy.isFixed()) {
                bounded.add(unknowns.get(copy.id));
            }
        }
        return verdict == Simplex.Verdict.FEASIBLE ? bounded : null;
    }

    private static SimplexVariable copy(SimplexVariable unknown, List<SimplexVariable> copies) {
        Sum sum = unknown.sum;
        if (sum == null || unknown.isFree()) {
            return new SimplexVariable(unknown.id, false);
        }
        Sum.Builder copy = new Sum.Builder();
        for (int i = 0; i < sum.size(); i++) {
            copy.add(copies.get(sum.unknown(i).id), sum.coefficient(i));
        }
        return new SimplexVariable(unknown.id, copy.build());
    }

    /** The bounds carry the unknown's id in the place of a literal, so that a conflict names unknowns. */
    private static void holdAtZero(SimplexVariable copy) {
        copy.lower = new VariableBound(copy, false, new DeltaRational(), copy.id);
        copy.upper = new VariableBound(copy, true, new DeltaRational(), copy.id);
    }

    /** Subtracts the forms of a basis from each other while that shortens them: short forms make wide branches. */
    static void shorten(List<Sum> basis, Budget budget) {
        boolean progress = basis.size() <= MOST_FORMS_TO_SHORTEN;
        while (progress && !budget.isExhausted()) {
            progress = false;
            for (int i = 0; i < basis.size(); i++) {
                for (Sum other : basis) {
                    Sum form = basis.get(i);
                    Rational share = form.dot(other).divide(other.dot(other));
                    budget.charge(form.size() + 2L * other.size());
                    if (other != form && share.add(share).abs().compareTo(Rational.ONE) > 0) {
                        basis.set(i, form.plus(other, Lattice.nearest(share).negate()));
                        progress = true;
                    }
                }
            }
        }
    }
}
