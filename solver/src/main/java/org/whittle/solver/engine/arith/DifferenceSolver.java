package org.whittle.solver.engine.arith;

import org.whittle.solver.engine.LemmaKind;
import org.whittle.solver.engine.TheoryContext;
import org.whittle.solver.engine.sat.Literals;
import org.whittle.terms.Rational;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.internal.IntList;

/**
 * Decides bounds on {@code x} and {@code x ± y} as a graph without negative cycles. It only reads the atoms and the
 * trail of bounds, so at any moment another solver can take its place and read them from the start.
 */
final class DifferenceSolver {
    private final TheoryContext context;
    private final Constraints constraints;
    private final Bounds bounds;
    private final DifferenceEncoding encoding;
    private final DifferenceGraph graph = new DifferenceGraph();
    private final DifferencePropagator propagator;

    /** For each bound that was read, the size of the graph before it. */
    private final IntList graphSizes = new IntList();

    /** For each atom that was admitted, the number of candidates before it; and the start of each candidate. */
    private final IntList candidateCounts = new IntList();

    private final IntList candidateStarts = new IntList();
    private final IntList cycle = new IntList();
    private int propagated;
    private long conflicts;

    DifferenceSolver(
            TheoryContext context,
            Constraints constraints,
            Bounds bounds,
            Implications implications,
            DifferenceEncoding encoding) {
        this.context = context;
        this.constraints = constraints;
        this.bounds = bounds;
        this.encoding = encoding;
        this.propagator = new DifferencePropagator(graph, constraints, implications);
    }

    /** Takes in the new atoms; false if one does not suit the encoding, or the potentials have drifted too far. */
    boolean admitAtoms() {
        int nodes = 2 * constraints.unknowns.size() + 2;
        if (nodes > graph.potentials.length) {
            graph.reserve(nodes + nodes / 2);
            propagator.reserve(nodes + nodes / 2);
        }
        while (candidateCounts.size() < constraints.atoms.size()) {
            Atom atom = constraints.atoms.get(candidateCounts.size());
            if (!encoding.suits(atom)) {
                return false;
            }
            candidateCounts.add(candidateStarts.size());
            admit(atom.upper, atom.equality);
            admit(atom.lower, atom.equality);
        }
        return graph.lowest > -2 * DifferenceEncoding.HEAVIEST_PATH;
    }

    private void admit(Bound bound, boolean ofEquality) {
        encoding.encode(bound);
        // A path that is lighter than either half of an equality refutes it.
        long weight = ofEquality ? bound.weight - 1 : bound.weight;
        int literal = Literals.negateIf(ofEquality, bound.literal);
        propagator.candidates.push(bound.from, bound.to, weight, literal);
        candidateStarts.add(bound.from);
        if (hasMirrorImage(bound)) {
            int from = DifferenceEncoding.mirror(bound.to);
            propagator.candidates.push(from, DifferenceEncoding.mirror(bound.from), weight, literal);
            candidateStarts.add(from);
        }
    }

    private boolean hasMirrorImage(Bound bound) {
        return encoding.mirrored && bound.unknown.sum != null;
    }

    /** Adds the new bounds to the graph; false on a conflict or an exhausted budget. */
    boolean solve() {
        while (graphSizes.size() < bounds.size()) {
            Bound bound = bounds.get(graphSizes.size());
            int before = graph.size();
            if (isOutOfBudget()) {
                return false;
            }
            if (!isImpliedByPath(bound) && !add(bound)) {
                graph.truncate(before);
                conflicts++;
                context.conflict(LemmaKind.NEGATIVE_CYCLE, cycle);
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
    private boolean isImpliedByPath(Bound bound) {
        Atom atom = constraints.atomOf(bound.literal);
        return atom.impliedByPathAt == bounds.epoch() && !atom.equality;
    }

    private boolean add(Bound bound) {
        return graph.add(bound.from, bound.to, bound.weight, bound.literal, cycle)
                && (!hasMirrorImage(bound)
                        || graph.add(
                                DifferenceEncoding.mirror(bound.to),
                                DifferenceEncoding.mirror(bound.from),
                                bound.weight,
                                bound.literal,
                                cycle));
    }

    /** Propagates what the edges added by {@link #solve} imply. */
    void propagate() {
        for (; propagated < graphSizes.size() && !isOutOfBudget(); propagated++) {
            Bound bound = bounds.get(propagated);
            if (bound == bound.unknown.bound(bound.upper) && !isImpliedByPath(bound)) {
                propagator.propagate(bound, bounds.epoch());
            }
        }
    }

    void backtrack() {
        if (graphSizes.size() > bounds.size()) {
            graph.truncate(graphSizes.get(bounds.size()));
            graphSizes.truncate(bounds.size());
        }
        propagated = Math.min(propagated, bounds.size());
    }

    /** Follows a pop of a scope that took atoms away. */
    void forgetAtoms() {
        int kept = constraints.atoms.size();
        if (candidateCounts.size() > kept) {
            while (candidateStarts.size() > candidateCounts.get(kept)) {
                propagator.candidates.pop(candidateStarts.pop());
            }
            candidateCounts.truncate(kept);
        }
    }

    /** Whether the potentials satisfy the bound of an admitted atom. */
    boolean satisfies(Bound bound) {
        long[] potentials = graph.potentials;
        long room = potentials[bound.from] + bound.weight - potentials[bound.to];
        if (encoding.mirrored) {
            room += potentials[DifferenceEncoding.mirror(bound.to)]
                    + bound.weight
                    - potentials[DifferenceEncoding.mirror(bound.from)];
        }
        return room >= 0;
    }

    boolean hasAdmittedAll() {
        return candidateCounts.size() == constraints.atoms.size();
    }

    /** Gives the originals the values that the potentials stand for. With sums, an integer may get a half. */
    void writeValues() {
        long divisor = encoding.units.smallNumerator() * (encoding.mirrored ? 2 : 1);
        for (Unknown unknown : constraints.originals) {
            if (isInGraph(unknown)) {
                int node = DifferenceEncoding.node(unknown);
                int base = encoding.mirrored ? DifferenceEncoding.mirror(node) : DifferenceEncoding.ORIGIN;
                unknown.value.clear();
                unknown.value.addMultiple(Amount.ONE, graph.potentials[node] - graph.potentials[base], divisor);
            }
        }
        context.budget().charge(constraints.originals.size() / 4);
    }

    /** Makes the potentials follow values that were moved within their bounds, if they can express them all. */
    void readValues() {
        if (encoding.mirrored) {
            return;
        }
        long[] potentials = new long[graph.potentials.length];
        long lowest = 0;
        for (Unknown unknown : constraints.originals) {
            if (isInGraph(unknown)) {
                Rational units = unknown.value.real().multiply(encoding.units);
                if (!units.isInteger() || units.abs().compareTo(Rational.of(DifferenceEncoding.HEAVIEST_PATH)) > 0) {
                    return;
                }
                potentials[DifferenceEncoding.node(unknown)] = units.smallNumerator();
                lowest = Math.min(lowest, units.smallNumerator());
            }
        }
        graph.potentials = potentials;
        graph.lowest = lowest;
    }

    private static boolean isInGraph(Unknown original) {
        return original.atoms.size() > 0 || !original.uses.isEmpty();
    }

    void report(Counters counters) {
        counters.add("arith.negative-cycles", conflicts);
        counters.add("arith.path-implications", propagator.implied);
    }
}
