package org.whittle.solver.engine.arith.integers;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.arith.linear.ArithInferences;
import org.whittle.solver.engine.arith.linear.AssertedBounds;
import org.whittle.solver.engine.arith.linear.Constraints;
import org.whittle.solver.engine.arith.linear.DeltaRational;
import org.whittle.solver.engine.arith.linear.SeededRandom;
import org.whittle.solver.engine.arith.linear.SimplexVariable;
import org.whittle.solver.engine.arith.linear.Sum;
import org.whittle.solver.engine.arith.linear.VariableBound;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.terms.Budget;
import org.whittle.terms.Rational;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.internal.IntList;

/**
 * The integer techniques that look at all equalities together. Each begins by solving them over the integers, and ends
 * there with a conflict if they have no solution.
 */
final class LatticeReasoning {
    private static final long LEAST_ALLOWANCE = 100_000;
    private static final long ALLOWANCE_PER_UNKNOWN = 200;

    private final TheoryContext context;
    private final Constraints constraints;
    private final AssertedBounds bounds;
    private final IntList reasons = new IntList();

    /** Grows whenever a run is cut short, so that in the end one finishes. */
    private long extraAllowance;

    private long conflicts;
    private long tightenings;
    private long proofBranches;
    private long cubes;

    LatticeReasoning(TheoryContext context, Constraints constraints, AssertedBounds bounds) {
        this.context = context;
        this.constraints = constraints;
        this.bounds = bounds;
    }

    private Budget allowance() {
        return context.budget()
                .limitedTo(LEAST_ALLOWANCE + ALLOWANCE_PER_UNKNOWN * constraints.unknowns.size() + extraAllowance);
    }

    private boolean isSpent(Budget allowance) {
        boolean spent = allowance.isExhausted();
        extraAllowance += spent ? LEAST_ALLOWANCE : 0;
        return spent;
    }

    /** The solutions of the equalities; null after a conflict, or with the allowance spent. */
    private @Nullable Lattice solveEqualities(Budget allowance) {
        Lattice lattice = new Lattice(constraints.unknowns.size(), allowance);
        for (SimplexVariable unknown : constraints.unknowns) {
            if (isSpent(allowance)) {
                return null;
            }
            if (unknown.isFixed() && lattice.fix(unknown) != null) {
                reasons.clear();
                Lattice.explainFixed(unknown, reasons);
                lattice.explain(reasons);
                conflicts++;
                context.conflict(ArithInferences.DIOPHANTINE, reasons);
                return null;
            }
        }
        return lattice;
    }

    /**
     * Moves bounds to the nearest value that the equalities allow: {@code x = 3y + 1} turns {@code x >= 2} into
     * {@code x >= 4}. Returns whether that, or a conflict, excludes the present values.
     */
    boolean tighten() {
        Budget allowance = allowance();
        Lattice lattice = solveEqualities(allowance);
        if (lattice == null) {
            return context.inConflict();
        }
        long before = tightenings;
        for (int id = 0; id < constraints.unknowns.size() && !isSpent(allowance); id++) {
            SimplexVariable unknown = constraints.unknowns.get(id);
            if (!unknown.isFree() && !unknown.isFixed()) {
                Sum form = lattice.reduce(unknown.expanded());
                if (!form.isConstant() && form.hasOnlyIntegers()) {
                    tighten(unknown.lower, form, lattice);
                    tighten(unknown.upper, form, lattice);
                }
            }
        }
        return tightenings > before;
    }

    private void tighten(@Nullable VariableBound bound, Sum form, Lattice lattice) {
        if (bound == null) {
            return;
        }
        Rational step = form.content();
        DeltaRational steps = new DeltaRational(form.constant.divide(step).negate(), 0);
        steps.addMultiple(bound.value, step.reciprocal());
        Rational limit =
                (bound.upper ? steps.floor() : steps.ceiling()).multiply(step).add(form.constant);
        int order = bound.unknown.value.compare(new DeltaRational(limit, 0));
        if (bound.upper ? order > 0 : order < 0) {
            reasons.clear();
            reasons.add(bound.literal);
            lattice.explain(reasons);
            int atom = constraints.upperBound(bound.unknown, limit, !bound.upper);
            tightenings++;
            bounds.conclude(ArithInferences.DIOPHANTINE, reasons, SatLiterals.negateIf(!bound.upper, atom));
        }
    }

    /**
     * Whole values for the originals from the cube test, with some unknowns pinned at their present values; or null,
     * and there may then be a conflict.
     */
    @Nullable
    List<DeltaRational> findCube(List<SimplexVariable> pinned, SeededRandom random) {
        Budget allowance = allowance();
        Lattice lattice = solveEqualities(allowance);
        if (lattice == null) {
            return null;
        }
        for (SimplexVariable unknown : pinned) {
            if (isSpent(allowance) || (unknown.value.epsilonSign() == 0 && lattice.fix(unknown) != null)) {
                return null;
            }
        }
        List<DeltaRational> values = new UnitCubes(lattice, random).run(constraints, allowance);
        cubes += values == null ? 0 : 1;
        return values;
    }

    /**
     * Cuts from proofs (Dillig, Dillig and Aiken). If the bounds that the values touch have no whole solution as
     * equations, the proof is a whole combination that is fractional all over that face. A branch on it removes the
     * face, where branches on single unknowns could walk along it for ever. Returns whether the search has more to do.
     */
    boolean branchOnProof(int mostBits) {
        Budget allowance = allowance();
        Lattice lattice = solveEqualities(allowance);
        if (lattice == null) {
            return context.inConflict();
        }
        for (SimplexVariable unknown : tightUnknowns()) {
            if (isSpent(allowance)) {
                return false;
            }
            Sum proof = lattice.fix(unknown);
            if (proof != null && proof.coefficientBits() <= mostBits) {
                int atMost = constraints.atMostZero(proof);
                if (!context.isTrue(atMost) && !context.isFalse(atMost)) {
                    proofBranches++;
                    bounds.branch(SatLiterals.negateIf(proof.constant.signum() > 0, atMost));
                    return true;
                }
            }
        }
        return false;
    }

    /** Those with two bounds come first, since a combination of them is bounded too. */
    private List<SimplexVariable> tightUnknowns() {
        List<SimplexVariable> boxed = new ArrayList<>();
        List<SimplexVariable> others = new ArrayList<>();
        for (SimplexVariable unknown : constraints.unknowns) {
            if (unknown.canMove(true) != unknown.canMove(false)) {
                (unknown.lower != null && unknown.upper != null ? boxed : others).add(unknown);
            }
        }
        boxed.addAll(others);
        return boxed;
    }

    /** The unknowns that have a bound and cannot get arbitrarily far from it; null if finding them takes too long. */
    @Nullable
    List<SimplexVariable> boundedUnknowns(SeededRandom random) {
        Budget allowance = allowance();
        List<SimplexVariable> bounded = BoundedDirections.find(constraints.unknowns, random, allowance);
        return isSpent(allowance) ? null : bounded;
    }

    /**
     * The forms of a basis of the bounded directions that are fractional now. Null if those directions span all the
     * fractional unknowns, so that plain branching ends too, or if the allowance is spent.
     */
    @Nullable
    List<Sum> fractionalBoundedForms(List<SimplexVariable> bounded, List<SimplexVariable> fractional) {
        Budget allowance = allowance();
        Lattice lattice = new Lattice(constraints.unknowns.size(), allowance);
        List<Sum> basis = new ArrayList<>();
        for (SimplexVariable unknown : bounded) {
            if (isSpent(allowance)) {
                return null;
            }
            Sum form = lattice.span(unknown);
            if (form != null) {
                basis.add(form);
            }
        }
        if (fractional.stream()
                .allMatch(unknown -> lattice.reduce(Sum.of(unknown)).isConstant())) {
            return null;
        }
        BoundedDirections.shorten(basis, allowance);
        basis.removeIf(form -> form.evaluate().isInteger());
        return basis;
    }

    void report(Counters counters) {
        counters.add("arith.diophantine-conflicts", conflicts);
        counters.add("arith.tightened-bounds", tightenings);
        counters.add("arith.proof-branches", proofBranches);
        counters.add("arith.cubes", cubes);
    }
}
