package org.whittle.solver.engine.arith.differences;

import org.whittle.solver.engine.arith.linear.BoundAtom;
import org.whittle.solver.engine.arith.linear.Constraints;
import org.whittle.solver.engine.arith.linear.Implications;
import org.whittle.terms.internal.IntList;

/**
 * Finds the literals that paths through a new edge imply.
 *
 * <p>Only a path that the edge has shortened can imply something new. So one search goes forward from the edge's start,
 * and one backward from its end, and each stops once no node on its frontier is best reached through the edge. A key is
 * twice the distance, reduced by the potentials so that Dijkstra's order applies, plus one if the path uses the edge.
 *
 * <p>The searches are paid for by what the core uses: while few of their literals take part in conflicts, most edges are skipped.
 */
final class PathSearch implements PathPropagator {
    private static final int EARNED_BY_USE = 100;
    private static final int EARNED_BY_EDGE = 1;
    private static final int MOST_CREDIT = 100_000;

    /** The edges that would make a literal true, at their starts. */
    private final EdgeLists candidates = new EdgeLists();

    private final PotentialGraph graph;
    private final Constraints constraints;
    private final Implications implications;
    private final PathTree ahead = new PathTree();
    private final PathTree behind = new PathTree();
    private final IntList reasons = new IntList();
    private long credit = MOST_CREDIT;
    private long explanationsSeen;
    private int nodes;
    private long work;

    PathSearch(PotentialGraph graph, Constraints constraints, Implications implications) {
        this.graph = graph;
        this.constraints = constraints;
        this.implications = implications;
    }

    @Override
    public boolean addCandidate(int from, int to, long weight, int literal) {
        if (nodes < graph.potentials.length) {
            nodes = graph.potentials.length;
            candidates.reserve(nodes);
            ahead.reserve(nodes);
            behind.reserve(nodes);
        }
        candidates.push(from, to, weight, literal);
        return true;
    }

    @Override
    public void removeCandidate(int from, int to) {
        candidates.pop(from);
    }

    @Override
    public long add(int from, int to, long weight, int literal) {
        long earned = EARNED_BY_EDGE + EARNED_BY_USE * (implications.listsExplained - explanationsSeen);
        explanationsSeen = implications.listsExplained;
        credit = Math.min(MOST_CREDIT, credit + earned);
        work = 0;
        long room = graph.potentials[from] + weight - graph.potentials[to];
        if (credit > 0 && search(ahead, from, to, room, literal) && search(behind, to, from, room, literal)) {
            IntList starts = behind.reached();
            for (int i = 0; i < starts.size(); i++) {
                if (isImproved(behind, starts.get(i))) {
                    checkCandidates(starts.get(i), to, room);
                }
            }
        }
        credit -= work;
        return work;
    }

    /** Searches from the root, with the edge to the first node as the new one; whether it shortens any path. */
    private boolean search(PathTree tree, int root, int first, long room, int literal) {
        EdgeLists lists = tree == ahead ? graph.outgoing : graph.incoming;
        int direction = tree == ahead ? 1 : -1;
        tree.clear();
        tree.reach(root, 0, root, literal);
        tree.reach(first, 2 * room + 1, root, literal);
        int improving = 1;
        while (improving > 0) {
            int node = tree.settleNext();
            improving += relax(tree, lists.at(node), node, direction, literal) - (int) (tree.key(node) & 1);
        }
        return isImproved(tree, first);
    }

    /** Returns the change in the number of frontier nodes that are reached through the new edge. */
    private int relax(PathTree tree, EdgeLists.Edges edges, int node, int direction, int skipped) {
        long[] potentials = graph.potentials;
        long base = tree.key(node) + 2L * direction * potentials[node];
        int change = 0;
        work += 1 + edges.size / 8;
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

    private void checkCandidates(int start, int edgeEnd, long room) {
        EdgeLists.Edges edges = candidates.at(start);
        long toEdge = (behind.key(start) >> 1) - room - graph.potentials[start];
        work += edges.size / 16;
        for (int i = 0; i < edges.size; i++) {
            int end = edges.ends[i];
            if (isImproved(ahead, end) && toEdge + (ahead.key(end) >> 1) + graph.potentials[end] <= edges.weights[i]) {
                BoundAtom atom = constraints.atomOf(edges.literals[i]);
                if (implications.isOpen(atom)) {
                    reasons.clear();
                    behind.collect(start, edgeEnd, reasons);
                    ahead.collect(end, edgeEnd, reasons);
                    implications.propagateByPath(atom, edges.literals[i], reasons);
                }
            }
        }
    }
}
