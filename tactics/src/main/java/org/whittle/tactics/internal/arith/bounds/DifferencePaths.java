package org.whittle.tactics.internal.arith.bounds;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.tactics.internal.choices.UpperBound;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;
import org.whittle.terms.internal.TermIndex;

/** A graph with an edge for each bound on a difference. What the bounds imply are its shortest paths. */
final class DifferencePaths {
    private final TermIndex nodes = new TermIndex();
    private final List<Edge> edges = new ArrayList<>();

    private record Edge(int from, int to, UpperBound bound) {}

    DifferencePaths(List<DifferenceBound> differences) {
        for (DifferenceBound difference : differences) {
            edges.add(new Edge(nodes.intern(difference.left()), nodes.intern(difference.right()), difference.bound()));
        }
    }

    /** The terms that the bounds are about, in the order in which they came. */
    TermIndex nodes() {
        return nodes;
    }

    /**
     * For each node, the bound on the source minus that node, by Bellman-Ford. Every bound follows from a contradiction,
     * so a negative cycle is harmless. No path leads through zero: it would be the sum of two plain bounds, which are
     * found by themselves. Nor does one come back to the source: integers and reals share the node zero, and a fraction
     * must not reach an integer through it.
     */
    @Nullable
    UpperBound[] distancesFrom(Term source, Budget budget) {
        @Nullable UpperBound[] distances = new UpperBound[nodes.size()];
        int start = nodes.numberOf(source);
        int zero = source == DifferenceBound.ZERO ? TermIndex.ABSENT : nodes.numberOf(DifferenceBound.ZERO);
        distances[start] = UpperBound.ZERO;
        boolean changed = true;
        for (int round = 0; round < nodes.size() && changed; round++) {
            budget.spend(edges.size());
            changed = false;
            for (Edge edge : edges) {
                UpperBound reached = edge.from == zero || edge.to == start ? null : distances[edge.from];
                if (reached != null && reached.plus(edge.bound).isTighterThan(distances[edge.to])) {
                    distances[edge.to] = reached.plus(edge.bound);
                    changed = true;
                }
            }
        }
        return distances;
    }
}
