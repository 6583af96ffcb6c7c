package org.whittle.solver.engine.arith.integers;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.arith.linear.Constraints;
import org.whittle.solver.engine.arith.linear.DeltaRational;
import org.whittle.solver.engine.arith.linear.SeededRandom;
import org.whittle.solver.engine.arith.linear.SimplexVariable;
import org.whittle.solver.engine.arith.linear.Sum;
import org.whittle.solver.engine.arith.linear.VariableBound;
import org.whittle.solver.engine.arith.simplex.Simplex;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.terms.Budget;
import org.whittle.terms.Rational;

/**
 * The unit cube test of Bromberger and Weidenbach: if the bounds, each moved inward by half the sum of its
 * coefficients, still have a real solution, then rounding it gives a whole one. An equality would leave no room, so the
 * test runs over the parameters of the equalities' solutions, in a tableau of its own.
 */
final class UnitCubes {
    private static final Rational HALF = Rational.of(1, 2);

    private final Lattice lattice;
    private final ArrayList<SimplexVariable> scratch = new ArrayList<>();
    private final @Nullable SimplexVariable[] copies;
    private final Simplex simplex;

    UnitCubes(Lattice lattice, SeededRandom random) {
        this.lattice = lattice;
        this.copies = new SimplexVariable[lattice.idLimit()];
        this.simplex = new Simplex(scratch, random);
    }

    /** Values for the originals that are whole where they must be and keep all bounds, if the test finds any. */
    @Nullable
    List<DeltaRational> run(Constraints constraints, Budget budget) {
        for (SimplexVariable unknown : constraints.unknowns) {
            if (!unknown.isFree() && !unknown.isFixed() && (budget.isExhausted() || !addShrunk(unknown))) {
                return null;
            }
        }
        if (simplex.check(budget) != Simplex.Verdict.FEASIBLE) {
            return null;
        }
        List<Sum> solutions = new ArrayList<>();
        for (SimplexVariable original : constraints.originals) {
            solutions.add(copy(lattice.reduce(Sum.of(original))));
        }
        for (SimplexVariable parameter : scratch) {
            if (parameter.integer && parameter.sum == null) {
                parameter.value.addMultiple(DeltaRational.ONE, 1, 2);
                parameter.value.set(parameter.value.floor(), 0);
            }
        }
        List<DeltaRational> values = new ArrayList<>();
        for (Sum solution : solutions) {
            values.add(solution.evaluate());
        }
        return values;
    }

    /** False if the unknown's bounds are too close for a cube. */
    private boolean addShrunk(SimplexVariable unknown) {
        Sum reduced = lattice.reduce(unknown.expanded());
        if (reduced.isConstant()) {
            return true;
        }
        Rational scale = reduced.content().reciprocal();
        Sum form = copy(reduced.withConstant(Rational.ZERO).times(scale));
        SimplexVariable slack = new SimplexVariable(scratch.size(), form);
        scratch.add(slack);
        Rational margin = Rational.ZERO;
        for (int i = 0; i < form.size(); i++) {
            if (form.unknown(i).integer) {
                margin = margin.add(form.coefficient(i).abs().multiply(HALF));
            }
        }
        shrink(unknown.lower, slack, reduced.constant, scale, margin);
        shrink(unknown.upper, slack, reduced.constant, scale, margin);
        simplex.touch(slack);
        return slack.lower == null || slack.violatedBy(slack.lower.value) == null;
    }

    private static void shrink(
            @Nullable VariableBound bound, SimplexVariable slack, Rational offset, Rational scale, Rational margin) {
        if (bound == null) {
            return;
        }
        DeltaRational value = new DeltaRational(offset.multiply(scale).negate(), 0);
        value.addMultiple(bound.value, scale);
        int inward = bound.upper ? -1 : 1;
        if (slack.integer) {
            // A whole sum only has to stay short of the next whole number.
            value.roundAsBound(bound.upper, true);
            value.add(new DeltaRational(Rational.of(-inward), inward));
        }
        value.addMultiple(new DeltaRational(margin, 0), inward, 1);
        slack.setBound(bound.upper, new VariableBound(slack, bound.upper, value, SatLiterals.TRUE));
    }

    /** The sum over this test's own unknowns, which start at the present values. */
    private Sum copy(Sum sum) {
        Sum.Builder result = new Sum.Builder().add(sum.constant);
        for (int i = 0; i < sum.size(); i++) {
            SimplexVariable parameter = sum.unknown(i);
            SimplexVariable copy = copies[parameter.id];
            if (copy == null) {
                copy = new SimplexVariable(scratch.size(), parameter.integer);
                copy.value.set(lattice.inOriginals(Sum.of(parameter)).evaluate());
                scratch.add(copy);
                copies[parameter.id] = copy;
            }
            result.add(copy, sum.coefficient(i));
        }
        return result.build();
    }
}
