package org.whittle.solver.engine.arith.differences;

import java.util.Arrays;
import org.whittle.solver.engine.arith.linear.MinHeap;
import org.whittle.terms.internal.IntList;

/** The labels of one shortest-path search: for each node reached, a key and the edge that led to it. */
final class PathTree {
    private final MinHeap frontier = new MinHeap();
    private final IntList reached = new IntList();
    private long[] keys = {};
    private int[] parents = {};
    private int[] literals = {};
    private boolean[] settled = {};

    void reserve(int nodes) {
        int old = keys.length;
        keys = Arrays.copyOf(keys, nodes);
        Arrays.fill(keys, old, nodes, Long.MAX_VALUE);
        parents = Arrays.copyOf(parents, nodes);
        literals = Arrays.copyOf(literals, nodes);
        settled = Arrays.copyOf(settled, nodes);
    }

    void clear() {
        for (int i = 0; i < reached.size(); i++) {
            keys[reached.get(i)] = Long.MAX_VALUE;
            settled[reached.get(i)] = false;
        }
        reached.clear();
        frontier.clear();
    }

    /** The node's key; the greatest {@code long} if it was not reached. */
    long key(int node) {
        return keys[node];
    }

    boolean isSettled(int node) {
        return settled[node];
    }

    /** Gives a node a lower key. */
    void reach(int node, long key, int parent, int literal) {
        if (keys[node] == Long.MAX_VALUE) {
            reached.add(node);
        }
        keys[node] = key;
        parents[node] = parent;
        literals[node] = literal;
        frontier.add(key, node);
    }

    /** Settles and returns the unsettled node with the least key, or -1. */
    int settleNext() {
        while (!frontier.isEmpty()) {
            int node = frontier.pop();
            if (!settled[node]) {
                settled[node] = true;
                return node;
            }
        }
        return -1;
    }

    IntList reached() {
        return reached;
    }

    /** Appends the literals on the way from a node up to an ancestor. */
    void collect(int node, int ancestor, IntList path) {
        for (int at = node; at != ancestor; at = parents[at]) {
            path.add(literals[at]);
        }
    }
}
