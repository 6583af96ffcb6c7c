package org.whittle.solver.engine.arith.differences;

import static org.whittle.solver.engine.arith.differences.DifferenceEncoding.mirror;

import java.util.ArrayList;
import org.whittle.solver.engine.arith.linear.ArithInferences;
import org.whittle.solver.engine.arith.linear.AssertedBounds;
import org.whittle.solver.engine.arith.linear.BoundAtom;
import org.whittle.solver.engine.arith.linear.Constraints;
import org.whittle.solver.engine.arith.linear.DeltaRational;
import org.whittle.solver.engine.arith.linear.Implications;
import org.whittle.solver.engine.arith.linear.SimplexVariable;
import org.whittle.solver.engine.arith.linear.VariableBound;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.terms.Rational;
import org.whittle.terms.internal.IntList;

/**
 * Decides bounds on {@code x} and {@code x ± y} as a graph without negative cycles. It only reads the atoms and the
 * trail of bounds, so at any moment another solver can take its place and read them from the start.
 */
public final class DifferenceSolver {
    private final TheoryContext context;
    private final Constraints constraints;
    private final AssertedBounds bounds;
    private final DifferenceEncoding encoding;
    private final PotentialGraph graph = new PotentialGraph();
    private final Implications implications;
    private final PathPropagator propagator;

    /** For each bound that was read, the size of the graph before it. */
    private final IntList graphSizes = new IntList();

    /** For each bound that was propagated, the propagator's mark before it. */
    private final IntList propagatorMarks = new IntList();

    private final ArrayList<BoundAtom> admitted = new ArrayList<>();
    private final IntList cycle = new IntList();

    public DifferenceSolver(
            TheoryContext context,
            Constraints constraints,
            AssertedBounds bounds,
            Implications implications,
            DifferenceEncoding encoding) {
        this.context = context;
        this.constraints = constraints;
        this.bounds = bounds;
        this.encoding = encoding;
        this.implications = implications;
        int nodes = constraints.originals.size() * (encoding.mirrored ? 2 : 1) + 1;
        this.propagator = PathMatrix.suits(nodes, constraints.atoms.size())
                ? new PathMatrix(constraints, implications, nodes + Math.min(nodes, 100))
                : new PathSearch(graph, constraints, implications);
    }

    /** Takes in the new atoms; false if one does not suit the encoding, or the potentials have drifted too far. */
    public boolean admitAtoms() {
        int nodes = 2 * constraints.unknowns.size() + 2;
        if (nodes > graph.potentials.length) {
            graph.reserve(nodes + nodes / 2);
        }
        while (admitted.size() < constraints.atoms.size()) {
            BoundAtom atom = constraints.atoms.get(admitted.size());
            if (!encoding.suits(atom) || !admit(atom.upper, atom.equality) || !admit(atom.lower, atom.equality)) {
                return false;
            }
            admitted.add(atom);
        }
        return graph.lowest > -2 * DifferenceEncoding.HEAVIEST_PATH;
    }

    private boolean admit(VariableBound bound, boolean ofEquality) {
        encoding.encode(bound);
        // A path that is lighter than either half of an equality refutes it.
        long weight = ofEquality ? bound.weight - 1 : bound.weight;
        int literal = SatLiterals.negateIf(ofEquality, bound.literal);
        return propagator.addCandidate(bound.from, bound.to, weight, literal)
                && (!hasMirrorImage(bound)
                        || propagator.addCandidate(mirror(bound.to), mirror(bound.from), weight, literal));
    }

    private boolean hasMirrorImage(VariableBound bound) {
        return encoding.mirrored && bound.unknown.sum != null;
    }

    /** Adds the new bounds to the graph; false on a conflict or an exhausted budget. */
    public boolean solve() {
        while (graphSizes.size() < bounds.size()) {
            VariableBound bound = bounds.get(graphSizes.size());
            int before = graph.size();
            if (isOutOfBudget()) {
                return false;
            }
            if (!isImpliedByPath(bound) && !add(bound)) {
                graph.truncate(before);

                context.conflict(ArithInferences.NEGATIVE_CYCLE, cycle);
                return false;
            }
            graphSizes.add(before);
        }
        return true;
    }

    private boolean isOutOfBudget() {
        context.budget().charge(graph.work + 1);
        graph.work = 0;
        return context.budget().isExhausted();
    }

    /** Such a bound needs no edge: the path stays for as long as it does. */
    private boolean isImpliedByPath(VariableBound bound) {
        BoundAtom atom = constraints.atomOf(bound.literal);
        return implications.isImpliedByPath(atom) && !atom.equality;
    }

    private boolean add(VariableBound bound) {
        return graph.add(bound.from, bound.to, bound.weight, bound.literal, cycle)
                && (!hasMirrorImage(bound)
                        || graph.add(mirror(bound.to), mirror(bound.from), bound.weight, bound.literal, cycle));
    }

    /** Propagates what the edges added by {@link #solve} imply. */
    public void propagate() {
        while (propagatorMarks.size() < graphSizes.size() && !isOutOfBudget()) {
            VariableBound bound = bounds.get(propagatorMarks.size());
            propagatorMarks.add(propagator.edgeCount());
            if (!isImpliedByPath(bound)) {
                graph.work += propagator.add(bound.from, bound.to, bound.weight, bound.literal);
                if (hasMirrorImage(bound)) {
                    graph.work += propagator.add(mirror(bound.to), mirror(bound.from), bound.weight, bound.literal);
                }
            }
        }
    }

    public void backtrack() {
        int kept = bounds.size();
        if (graphSizes.size() > kept) {
            graph.truncate(graphSizes.get(kept));
            graphSizes.truncate(kept);
        }
        if (propagatorMarks.size() > kept) {
            propagator.truncate(propagatorMarks.get(kept));
            propagatorMarks.truncate(kept);
        }
    }

    /** Follows a pop of a scope that took atoms away. */
    public void forgetAtoms() {
        while (admitted.size() > constraints.atoms.size()) {
            BoundAtom atom = admitted.remove(admitted.size() - 1);
            forget(atom.lower);
            forget(atom.upper);
        }
    }

    private void forget(VariableBound bound) {
        if (hasMirrorImage(bound)) {
            propagator.removeCandidate(mirror(bound.to), mirror(bound.from));
        }
        propagator.removeCandidate(bound.from, bound.to);
    }

    /** Whether the potentials satisfy the bound of an admitted atom. */
    public boolean satisfies(VariableBound bound) {
        long[] potentials = graph.potentials;
        long room = potentials[bound.from] + bound.weight - potentials[bound.to];
        if (encoding.mirrored) {
            room += potentials[mirror(bound.to)] + bound.weight - potentials[mirror(bound.from)];
        }
        return room >= 0;
    }

    public boolean hasAdmittedAll() {
        return admitted.size() == constraints.atoms.size();
    }

    /** Gives the originals the values that the potentials stand for. With sums, an integer may get a half. */
    public void writeValues() {
        long divisor = encoding.units.smallNumerator() * (encoding.mirrored ? 2 : 1);
        for (SimplexVariable unknown : constraints.originals) {
            if (isInGraph(unknown)) {
                int node = DifferenceEncoding.node(unknown);
                int base = encoding.mirrored ? mirror(node) : DifferenceEncoding.ORIGIN;
                unknown.value.clear();
                unknown.value.addMultiple(DeltaRational.ONE, graph.potentials[node] - graph.potentials[base], divisor);
            }
        }
        context.budget().charge(constraints.originals.size() / 4);
    }

    /** Makes the potentials follow values that were moved within their bounds, if they can express them all. */
    public void readValues() {
        if (encoding.mirrored) {
            return;
        }
        long[] potentials = new long[graph.potentials.length];
        long lowest = 0;
        for (SimplexVariable unknown : constraints.originals) {
            if (isInGraph(unknown)) {
                Rational units = unknown.value.real().multiply(encoding.units);
                if (!units.isInteger() || units.abs().compareTo(Rational.of(DifferenceEncoding.HEAVIEST_PATH)) > 0) {
                    return;
                }
                potentials[DifferenceEncoding.node(unknown)] = units.smallNumerator();
                lowest = Math.min(lowest, -Math.abs(units.smallNumerator()));
            }
        }
        graph.potentials = potentials;
        graph.lowest = lowest;
    }

    private static boolean isInGraph(SimplexVariable original) {
        return original.atoms.size() > 0 || !original.uses.isEmpty();
    }
}
