package org.whittle.solver.engine.equality;

import java.util.Arrays;
import org.whittle.solver.engine.backtrack.UndoStack;
import org.whittle.terms.internal.IntList;

/**
 * One tree for each class, with an edge for each merge and its reason on it. The path between two nodes never changes
 * while they stay in one class, so an explanation can be asked for long after the fact.
 */
final class ProofForest {
    /** A reason is a true literal, or this, or below this the number of a pair of equal nodes. */
    static final int CONGRUENCE = -1;

    private int[] parents = new int[0];
    private int[] reasons = new int[0];
    private long[] visits = new long[0];
    private long visit;
    private final IntList pairs;

    ProofForest(UndoStack levels) {
        pairs = levels.newIntList();
    }

    void addNode(int node) {
        if (node == parents.length) {
            parents = Arrays.copyOf(parents, 2 * node + 16);
            reasons = Arrays.copyOf(reasons, parents.length);
            visits = Arrays.copyOf(visits, parents.length);
        }
        parents[node] = Nodes.NONE;
    }

    int parent(int node) {
        return parents[node];
    }

    /** The reason on the edge from a node to its parent. */
    int reason(int node) {
        return reasons[node];
    }

    /** The reason that these two nodes are equal. */
    int pairReason(int left, int right) {
        pairs.add(left);
        pairs.add(right);
        return CONGRUENCE - pairs.size() / 2;
    }

    int pairMember(int reason, int side) {
        return pairs.get(2 * (CONGRUENCE - reason - 1) + side);
    }

    /** Joins two trees, turning round the path from the first node to its root. */
    void link(int from, int to, int reason) {
        int node = from;
        int newParent = to;
        int newReason = reason;
        while (node != Nodes.NONE) {
            int oldParent = parents[node];
            int oldReason = reasons[node];
            parents[node] = newParent;
            reasons[node] = newReason;
            newParent = node;
            newReason = oldReason;
            node = oldParent;
        }
    }

    void unlink(int one, int another) {
        parents[parents[one] == another ? one : another] = Nodes.NONE;
    }

    /** Replaces the list by the nodes on the path between two nodes of one tree, ends included. */
    void path(int from, int to, IntList path) {
        int meeting = commonAncestor(from, to);
        path.clear();
        for (int node = from; node != meeting; node = parents[node]) {
            path.add(node);
        }
        path.add(meeting);
        int low = path.size();
        for (int node = to; node != meeting; node = parents[node]) {
            path.add(node);
        }
        for (int high = path.size() - 1; low < high; low++, high--) {
            int swapped = path.get(low);
            path.set(low, path.get(high));
            path.set(high, swapped);
        }
    }

    /** Climbs from both sides in turn, so that the cost is that of the path and not of the tree's height. */
    private int commonAncestor(int from, int to) {
        visit++;
        int climbing = from;
        int waiting = to;
        while (visits[climbing] != visit) {
            visits[climbing] = visit;
            int above = parents[climbing];
            if (waiting == Nodes.NONE) {
                climbing = above;
            } else {
                climbing = waiting;
                waiting = above;
            }
        }
        return climbing;
    }
}
