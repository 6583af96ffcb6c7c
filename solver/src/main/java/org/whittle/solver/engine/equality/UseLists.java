package org.whittle.solver.engine.equality;

import java.util.Arrays;

/** For each node, a list of the things that mention it. Items leave newest first. */
final class UseLists {
    private static final int[] NONE = {};

    private int[][] items = new int[0][];
    private int[] sizes = new int[0];

    int size(int node) {
        return node < sizes.length ? sizes[node] : 0;
    }

    /** The node's items, of which the first {@link #size} count. */
    int[] of(int node) {
        return node < items.length ? items[node] : NONE;
    }

    void add(int node, int item) {
        if (node >= sizes.length) {
            int old = sizes.length;
            sizes = Arrays.copyOf(sizes, 2 * node + 16);
            items = Arrays.copyOf(items, sizes.length);
            Arrays.fill(items, old, items.length, NONE);
        }
        if (sizes[node] == items[node].length) {
            items[node] = Arrays.copyOf(items[node], 2 * sizes[node] + 2);
        }
        items[node][sizes[node]++] = item;
    }

    void removeLast(int node) {
        sizes[node]--;
    }
}
