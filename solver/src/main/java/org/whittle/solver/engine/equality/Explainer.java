package org.whittle.solver.engine.equality;

import java.util.Arrays;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.terms.internal.IntList;

/**
 * Turns paths in the proof forest into literals. Where a true equality spans two edges it is used in their place, which
 * is how the atoms that {@link DynamicAckermann} makes get into learned clauses.
 */
final class Explainer {
    private final Nodes nodes;
    private final ProofForest proofs;
    private final EqualityAtoms atoms;
    private final DynamicAckermann ackermann;
    private final IntList pending = new IntList();
    private final IntList path = new IntList();
    private long[] explainedIn = new long[0];
    private long explanation;
    private int time;

    Explainer(EGraph graph, EqualityAtoms atoms, DynamicAckermann ackermann) {
        this.nodes = graph.nodes();
        this.proofs = graph.proofs();
        this.atoms = atoms;
        this.ackermann = ackermann;
    }

    /** Starts an explanation, in which each edge counts once, of something that was known at this time. */
    void begin(int knownAt) {
        explanation++;
        time = knownAt;
        if (explainedIn.length < nodes.size()) {
            explainedIn = Arrays.copyOf(explainedIn, 2 * nodes.size());
        }
    }

    /** Appends the literals that make two nodes of one class equal. */
    void explain(int left, int right, IntList literals) {
        request(left, right);
        while (!pending.isEmpty()) {
            proofs.path(pending.pop(), pending.pop(), path);
            ackermann.sawPath(path);
            explainPath(literals);
        }
    }

    private void request(int left, int right) {
        if (left != right) {
            pending.add(left);
            pending.add(right);
        }
    }

    private void explainPath(IntList literals) {
        boolean mayShortcut = ackermann.hasShortcuts();
        int position = 0;
        while (position + 1 < path.size()) {
            int node = path.get(position);
            int shortcut = mayShortcut && position + 2 < path.size()
                    ? atoms.literalIfTrueBefore(node, path.get(position + 2), time)
                    : SatLiterals.NONE;
            if (shortcut != SatLiterals.NONE) {
                literals.add(shortcut);
                position += 2;
            } else {
                int following = path.get(++position);
                explainEdge(proofs.parent(node) == following ? node : following, literals);
            }
        }
    }

    private void explainEdge(int child, IntList literals) {
        if (explainedIn[child] == explanation) {
            return;
        }
        explainedIn[child] = explanation;
        int reason = proofs.reason(child);
        if (reason >= 0) {
            literals.add(reason);
        } else if (reason == ProofForest.CONGRUENCE) {
            ackermann.sawCongruence(child, proofs.parent(child));
            int[] left = nodes.arguments(child);
            int[] right = nodes.arguments(proofs.parent(child));
            for (int i = 0; i < left.length; i++) {
                request(left[i], right[i]);
            }
        } else {
            request(proofs.pairMember(reason, 0), proofs.pairMember(reason, 1));
        }
    }
}
