package org.whittle.solver.engine.arith.reals;

import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.arith.differences.DifferenceEncoding;
import org.whittle.solver.engine.arith.differences.DifferenceSolver;
import org.whittle.solver.engine.arith.linear.ArithInferences;
import org.whittle.solver.engine.arith.linear.AssertedBounds;
import org.whittle.solver.engine.arith.linear.Constraints;
import org.whittle.solver.engine.arith.linear.Implications;
import org.whittle.solver.engine.arith.linear.SeededRandom;
import org.whittle.solver.engine.arith.linear.VariableBound;
import org.whittle.solver.engine.arith.simplex.BoundPropagator;
import org.whittle.solver.engine.arith.simplex.Simplex;
import org.whittle.solver.engine.backtrack.Backtrackable;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.terms.internal.Counters;

/**
 * Keeps the bounds feasible over the reals: with the difference solver while every atom suits it, and with simplex from
 * the first atom that does not. Both read the same trail of bounds, so the change can come at any decision level,
 * and learned clauses stay. {@code IntegerSolver} also hands over when branching on the graph does not end soon.
 */
public final class Feasibility {
    public final Simplex simplex;

    private final TheoryContext context;
    private final Constraints constraints;
    private final AssertedBounds bounds;
    private final Implications implications;
    private final BoundPropagator propagator;

    private @Nullable DifferenceSolver difference;
    private boolean general;
    private int boundsInSimplex;
    private long handOvers;

    public Feasibility(
            TheoryContext context,
            Constraints constraints,
            AssertedBounds bounds,
            Implications implications,
            SeededRandom random) {
        this.context = context;
        this.constraints = constraints;
        this.bounds = bounds;
        this.implications = implications;
        this.simplex = new Simplex(constraints.unknowns, random);
        this.propagator = new BoundPropagator(bounds, implications);
        // The basis is kept, so the variables of a scope must be pivoted out, before they go.
        context.scopes().track(new Backtrackable() {
            @Override
            public int mark() {
                return constraints.unknowns.size();
            }

            @Override
            public void undoTo(int mark) {
                simplex.removeFrom(mark);
            }
        });
    }

    public boolean usesSimplex() {
        return general;
    }

    /** Whether the bounds can hold together; false also with the budget exhausted. */
    public boolean solve() {
        if (!bounds.update()) {
            return false;
        }
        if (!general && (difference == null || !difference.admitAtoms())) {
            chooseSolver();
        }
        return difference != null ? difference.solve() : solveBySimplex();
    }

    private void chooseSolver() {
        context.budget().charge(constraints.atoms.size());
        DifferenceEncoding encoding = DifferenceEncoding.of(constraints.atoms, constraints.unknowns.size());
        if (encoding == null) {
            handOver();
            return;
        }
        difference = new DifferenceSolver(context, constraints, bounds, implications, encoding);
        difference.admitAtoms();
    }

    /** Leaves the work to simplex for as long as any unknown lives. */
    public void handOver() {
        handOvers += difference == null ? 0 : 1;
        difference = null;
        general = true;
    }

    private boolean solveBySimplex() {
        while (boundsInSimplex < bounds.size()) {
            simplex.touch(bounds.get(boundsInSimplex++).unknown);
        }
        Simplex.Verdict verdict = simplex.check(context.budget());
        if (verdict == Simplex.Verdict.INFEASIBLE) {
            context.conflict(ArithInferences.FARKAS, simplex.conflict());
        }
        return verdict == Simplex.Verdict.FEASIBLE;
    }

    /** Propagates literals, once {@link #solve} has succeeded. */
    public void propagate() {
        if (difference != null) {
            difference.propagate();
        } else {
            propagator.propagate(context.budget());
        }
    }

    /** Whether the present solution satisfies a bound that need not be asserted. */
    public boolean satisfies(VariableBound bound) {
        if (difference != null && difference.hasAdmittedAll()) {
            return difference.satisfies(bound);
        }
        int order = bound.unknown.currentValue().compare(bound.value);
        return bound.upper ? order <= 0 : order >= 0;
    }

    /** Puts the present solution into the values of the unknowns. */
    public void publishValues() {
        if (difference != null) {
            difference.writeValues();
        }
    }

    /** Goes on from values that were moved within their bounds. */
    public void adoptValues() {
        if (difference != null) {
            difference.readValues();
        }
    }

    public void backtrack() {
        if (difference != null) {
            difference.backtrack();
        }
        boundsInSimplex = Math.min(boundsInSimplex, bounds.size());

        propagator.backtrack();
    }

    public void scopePopped() {
        bounds.forgetAtoms();
        if (difference != null) {
            difference.forgetAtoms();
        }
        general &= !constraints.unknowns.isEmpty();
    }

    public void report(Counters counters) {
        counters.add("arith.pivots", simplex.pivots);
        counters.add("arith.bland-pivots", simplex.blandPivots);
        counters.add("arith.flips", simplex.flips);
        counters.add("arith.row-implications", propagator.derived);
        counters.add("arith.path-implications", implications.byPaths);
        counters.add("arith.hand-overs", handOvers);
    }
}
