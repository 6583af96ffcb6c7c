package org.whittle.solver.engine.backtrack;

import java.util.Arrays;
import org.whittle.terms.internal.IntList;

/** For each node, a list of the things that mention it. Items leave newest first. */
public final class UseLists implements Backtrackable {
    private static final int[] NONE = {};

    private int[][] items = new int[0][];
    private int[] sizes = new int[0];

    /** The node of each addition since the first mark. */
    private final IntList log = new IntList();

    private boolean isMarked;

    public int size(int node) {
        return node < sizes.length ? sizes[node] : 0;
    }

    /** The node's items, of which the first {@link #size} count. */
    public int[] of(int node) {
        return node < items.length ? items[node] : NONE;
    }

    public void add(int node, int item) {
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
        if (isMarked) {
            log.add(node);
        }
    }

    @Override
    public int mark() {
        isMarked = true;
        return log.size();
    }

    @Override
    public void undoTo(int mark) {
        while (log.size() > mark) {
            sizes[log.pop()]--;
        }
    }
}
