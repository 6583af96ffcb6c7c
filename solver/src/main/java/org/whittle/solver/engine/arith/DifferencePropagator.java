package org.whittle.solver.engine.arith;

import org.whittle.terms.internal.IntList;

/**
 * Finds the literals that paths through a new edge imply.
 *
 * <p>Only a path that the edge has shortened can imply something new. So one search goes forward from the edge's start,
 * and one backward from its end, and each stops once no node on its frontier is best reached through the edge. A key is
 * twice the distance, reduced by the potentials so that Dijkstra's order applies, plus one if the path uses the edge.
 *
 * <p>The searches are paid for by what they find: when they have long been fruitless, most edges are skipped.
 */
final class DifferencePropagator {
    private static final int EARNED_BY_LITERAL = Integer.getInteger("earn", 200);
    private static final int EARNED_BY_EDGE = Integer.getInteger("earnedge", 4);
    private static final int MOST_CREDIT = 100_000;

    /** The edges that would make a literal true, at their starts. */
    final EdgeLists candidates = new EdgeLists();

    private final DifferenceGraph graph;
    private final Constraints constraints;
    private final Implications implications;
    private final PathTree ahead = new PathTree();
    private final PathTree behind = new PathTree();
    private final IntList reasons = new IntList();
    private long credit = MOST_CREDIT;
    long implied;

    DifferencePropagator(DifferenceGraph graph, Constraints constraints, Implications implications) {
        this.graph = graph;
        this.constraints = constraints;
        this.implications = implications;
    }

    void reserve(int nodes) {
        candidates.reserve(nodes);
        ahead.reserve(nodes);
        behind.reserve(nodes);
    }

    /** Propagates from the bound's edge, which is in the graph, and stamps each implied atom with the epoch. */
    void propagate(Bound edge, long epoch) {
        credit = Math.min(MOST_CREDIT, credit + EARNED_BY_EDGE);
        if (credit < 0) {
            return;
        }
        long workBefore = graph.work;
        long room = graph.potentials[edge.from] + edge.weight - graph.potentials[edge.to];
        if (search(ahead, graph.outgoing, edge, room, 1) && search(behind, graph.incoming, edge, room, -1)) {
            IntList starts = behind.reached();
            for (int i = 0; i < starts.size(); i++) {
                if (isImproved(behind, starts.get(i))) {
                    checkCandidates(starts.get(i), edge, room, epoch);
                }
            }
        }
        credit -= graph.work - workBefore;
    }

    /** Whether the edge shortens any path. The direction is 1 for forward and -1 for backward. */
    private boolean search(PathTree tree, EdgeLists lists, Bound edge, long room, int direction) {
        int root = direction > 0 ? edge.from : edge.to;
        int first = direction > 0 ? edge.to : edge.from;
        tree.clear();
        tree.reach(root, 0, root, edge.literal);
        tree.reach(first, 2 * room + 1, root, edge.literal);
        int improving = 1;
        while (improving > 0) {
            int node = tree.settleNext();
            improving += relax(tree, lists.at(node), node, direction, edge.literal) - (int) (tree.key(node) & 1);
        }
        return isImproved(tree, first);
    }

    /** Returns the change in the number of frontier nodes that are reached through the new edge. */
    private int relax(PathTree tree, EdgeLists.Edges edges, int node, int direction, int skipped) {
        long[] potentials = graph.potentials;
        long base = tree.key(node) + 2L * direction * potentials[node];
        int change = 0;
        graph.work += 1 + edges.size / 8;
        for (int i = 0; i < edges.size; i++) {
            int end = edges.ends[i];
            long key = base + 2 * (edges.weights[i] - direction * potentials[end]);
            long old = tree.key(end);
            if (key < old && edges.literals[i] != skipped) {
                change += (int) (key & 1) - (old == Long.MAX_VALUE ? 0 : (int) (old & 1));
                tree.reach(end, key, node, edges.literals[i]);
            }
        }
        return change;
    }

    private static boolean isImproved(PathTree tree, int node) {
        return tree.isSettled(node) && (tree.key(node) & 1) != 0;
    }

    private void checkCandidates(int start, Bound edge, long room, long epoch) {
        EdgeLists.Edges edges = candidates.at(start);
        long toEdge = (behind.key(start) >> 1) - room - graph.potentials[start];
        graph.work += edges.size / 16;
        for (int i = 0; i < edges.size; i++) {
            int end = edges.ends[i];
            if (isImproved(ahead, end) && toEdge + (ahead.key(end) >> 1) + graph.potentials[end] <= edges.weights[i]) {
                Atom atom = constraints.atomOf(edges.literals[i]);
                if (implications.isOpen(atom)) {
                    reasons.clear();
                    behind.collect(start, edge.to, reasons);
                    ahead.collect(end, edge.to, reasons);
                    atom.impliedByPathAt = epoch;
                    implied++;
                    credit += EARNED_BY_LITERAL;
                    implications.propagate(edges.literals[i], implications.record(reasons));
                }
            }
        }
    }
}
