package org.whittle.solver.engine.arith.integers;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.arith.linear.ArithInferences;
import org.whittle.solver.engine.arith.linear.AssertedBounds;
import org.whittle.solver.engine.arith.linear.Constraints;
import org.whittle.solver.engine.arith.linear.DeltaRational;
import org.whittle.solver.engine.arith.linear.MinHeap;
import org.whittle.solver.engine.arith.linear.Row;
import org.whittle.solver.engine.arith.linear.SeededRandom;
import org.whittle.solver.engine.arith.linear.SimplexVariable;
import org.whittle.solver.engine.arith.linear.Sum;
import org.whittle.solver.engine.arith.linear.SumTerms;
import org.whittle.solver.engine.arith.linear.VariableBound;
import org.whittle.solver.engine.arith.reals.Feasibility;
import org.whittle.solver.engine.arith.simplex.ModelRepair;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.solver.engine.theory.Certified;
import org.whittle.solver.engine.theory.Justification;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.terms.Rational;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.internal.IntList;

/**
 * Makes the values of integers whole, given feasible values over the reals. It tries the cheap repairs first, then
 * whichever costly technique is due, and otherwise branches. Branches and cuts are atoms, so the core learns from them.
 */
public final class IntegerSolver {
    private static final int NARROW_RANGE = 1024;
    private static final int ROUNDS_BEFORE_SUSPICION = 16;
    private static final int CUTS_PER_ROUND = 2;

    /** How much longer than the input's coefficients those of a cut may be. */
    private static final int SPARE_BITS = 12;

    private final TheoryContext context;
    private final Constraints constraints;
    private final AssertedBounds bounds;
    private final Feasibility feasibility;
    private final ModelRepair modelRepair;
    private final SeededRandom random;
    private final LatticeReasoning lattices;
    private final BackOff tightening = new BackOff(0, 1);
    private final BackOff cube = new BackOff(3, 0);
    private final BackOff gomory = new BackOff(4, 3);
    private final BackOff proofs = new BackOff(8, 4);
    private final BackOff confining = new BackOff(0, 0);
    private final ArrayList<SimplexVariable> fractional = new ArrayList<>();
    private final IntList reasons = new IntList();

    /** The calls since the values were last whole. */
    private int rounds;

    private long patches;
    private long gcdConflicts;
    private long cuts;
    private long branches;
    private long boundedBranches;

    public IntegerSolver(
            TheoryContext context,
            Constraints constraints,
            AssertedBounds bounds,
            Feasibility feasibility,
            ModelRepair modelRepair,
            SeededRandom random) {
        this.context = context;
        this.constraints = constraints;
        this.bounds = bounds;
        this.feasibility = feasibility;
        this.modelRepair = modelRepair;
        this.random = random;
        this.lattices = new LatticeReasoning(context, constraints, bounds);
    }

    /** True if the values are whole now; false after a conflict, a cut or a branch, or with the budget exhausted. */
    public boolean makeWhole() {
        // The graph leaves halves at most. If branching on them does not end soon, the stronger techniques take over.
        if (!feasibility.usesSimplex() && rounds > 2 * constraints.originals.size() + 16) {
            feasibility.handOver();
        }
        if (feasibility.usesSimplex() && !repair()) {
            return false;
        }
        collectFractional();
        if (!fractional.isEmpty() && feasibility.usesSimplex() && !reason()) {
            rounds++;
            return false;
        }
        if (fractional.isEmpty()) {
            rounds = 0;
            return true;
        }
        rounds++;
        branch();
        return false;
    }

    /** Runs the techniques that are due, which may make the values whole; false if the search must go on first. */
    private boolean reason() {
        if (failsGcdTest() || (tightening.isDue() && tightening.ran(lattices.tighten()))) {
            return false;
        }
        constraints.cutting = true;
        boolean acted = (cube.isDue() && cube.ran(jumpIntoCube(List.of())))
                || (mayBeWandering() && confining.isDue() && confining.ran(stayBounded()))
                || (proofs.isDue() && proofs.ran(lattices.branchOnProof(mostBits())))
                || (gomory.isDue() && gomory.ran(addGomoryCuts()));
        constraints.cutting = false;
        if (!acted) {
            return true;
        }
        collectFractional();
        return fractional.isEmpty()
                && !context.inConflict()
                && !context.budget().isExhausted();
    }

    private void collectFractional() {
        fractional.clear();
        context.budget().charge(constraints.originals.size() / 8);
        for (int i = 0; i < constraints.originals.size(); i++) {
            SimplexVariable unknown = constraints.originals.get(i);
            if (unknown.integer && !unknown.value.isInteger()) {
                fractional.add(unknown);
            }
        }
    }

    /** Rounds the non-basic integers that matter, and patches the basic ones; false if simplex does not get through. */
    private boolean repair() {
        collectFractional();
        for (SimplexVariable unknown : fractional) {
            Row row = unknown.row;
            if (row == null) {
                round(unknown);
            }
            for (int slot = 1; row != null && slot < row.size(); slot++) {
                round(row.unknown(slot));
            }
        }
        if (!feasibility.solve()) {
            return false;
        }
        collectFractional();
        for (SimplexVariable unknown : fractional) {
            if (unknown.row != null && !unknown.value.isInteger() && modelRepair.patch(unknown.row, context.budget())) {
                patches++;
            }
        }

        return true;
    }

    private void round(SimplexVariable nonBasic) {
        if (nonBasic.integer && !nonBasic.value.isInteger()) {
            feasibility.simplex.moveTo(nonBasic, new DeltaRational(nonBasic.value.floor(), 0));
        }
    }

    private boolean failsGcdTest() {
        for (SimplexVariable unknown : fractional) {
            Row row = unknown.row;
            if (row != null) {
                context.budget().charge(4L * row.cost());
                if (RowCuts.failsGcdTest(row, reasons)) {
                    gcdConflicts++;
                    context.conflict(ArithInferences.GCD_TEST, reasons);
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether the cube test gave new values or a conflict. */
    private boolean jumpIntoCube(List<SimplexVariable> pinned) {
        List<DeltaRational> values = lattices.findCube(pinned, random);
        if (values != null) {
            feasibility.simplex.assignAll(constraints.originals, values);
            feasibility.solve();
        }
        return values != null || context.inConflict();
    }

    /** Branches in a bounded direction, or looks for a cube if all of those are whole. Returns whether it did. */
    private boolean stayBounded() {
        List<SimplexVariable> bounded = lattices.boundedUnknowns(random);
        List<Sum> forms = bounded == null ? null : lattices.fractionalBoundedForms(bounded, fractional);
        if (bounded == null || forms == null) {
            return false;
        }
        if (forms.isEmpty()) {
            return jumpIntoCube(bounded);
        }
        Sum form = forms.get(random.below(forms.size()));
        boundedBranches++;
        bounds.branch(constraints.atMostZero(form.plus(form.evaluate().floor().negate())));
        return true;
    }

    /** Whether branching has gone on for long, with a fractional unknown that nothing in the input confines. */
    private boolean mayBeWandering() {
        for (int i = 0; rounds > ROUNDS_BEFORE_SUSPICION && i < fractional.size(); i++) {
            if (!holdsAtRoot(fractional.get(i).lower) || !holdsAtRoot(fractional.get(i).upper)) {
                return true;
            }
        }
        return false;
    }

    private boolean holdsAtRoot(@Nullable VariableBound bound) {
        return bound != null && context.level(bound.literal) == 0;
    }

    /** Cuts feed on each other, and their coefficients would double in length each time; the limit grows slowly. */
    private int mostBits() {
        return constraints.inputBits + SPARE_BITS + (int) Math.sqrt(rounds) / 4;
    }

    private boolean addGomoryCuts() {
        MinHeap shortest = new MinHeap();
        for (int i = 0; i < fractional.size(); i++) {
            Row row = fractional.get(i).row;
            if (row != null) {
                shortest.add((long) row.size() << Integer.SIZE | random.below(Integer.MAX_VALUE), i);
            }
        }
        long before = cuts;
        for (int tries = 0;
                tries < 4 * CUTS_PER_ROUND && cuts < before + CUTS_PER_ROUND && !shortest.isEmpty();
                tries++) {
            Row row = Objects.requireNonNull(fractional.get(shortest.pop()).row);
            context.budget().charge(32L * row.cost());
            Sum cut = RowCuts.gomory(row, reasons);
            if (cut != null && cut.coefficientBits() <= mostBits()) {
                cuts++;
                bounds.conclude(cutOf(row), reasons, constraints.atLeastZero(cut));
            }
        }
        return cuts > before;
    }

    private Justification cutOf(Row row) {
        if (!context.isProving()) {
            return ArithInferences.GOMORY_CUT;
        }
        Term split = SumTerms.of(RowCuts.splitOf(row));
        return new Certified(
                ArithInferences.GOMORY_CUT, null, List.of(Terms.le(split, Terms.number(Rational.ZERO, split.sort()))));
    }

    private void branch() {
        SimplexVariable chosen = fractional.get(random.below(fractional.size()));
        long narrowest = range(chosen);
        for (SimplexVariable candidate : fractional) {
            long range = range(candidate);
            if (range < narrowest) {
                narrowest = range;
                chosen = candidate;
            }
        }
        Rational floor = chosen.value.floor();
        branches++;
        // Towards zero, where an unbounded problem is likeliest to have a solution.
        bounds.branch(SatLiterals.negateIf(floor.signum() < 0, constraints.upperBound(chosen, floor, false)));
    }

    /** The distance between the bounds, if it is narrow. */
    private static long range(SimplexVariable unknown) {
        if (unknown.lower == null || unknown.upper == null) {
            return NARROW_RANGE;
        }
        Rational range = unknown.upper.value.real().subtract(unknown.lower.value.real());
        return range.isSmall() ? Math.min(NARROW_RANGE, range.smallNumerator()) : NARROW_RANGE;
    }

    public void report(Counters counters) {
        counters.add("arith.patches", patches);
        counters.add("arith.gcd-conflicts", gcdConflicts);
        counters.add("arith.gomory-cuts", cuts);
        counters.add("arith.branches", branches);
        counters.add("arith.bounded-branches", boundedBranches);
        lattices.report(counters);
    }
}
