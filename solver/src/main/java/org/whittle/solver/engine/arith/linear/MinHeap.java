package org.whittle.solver.engine.arith.linear;

import java.util.Arrays;

/** A binary heap of {@code int} items under {@code long} keys. An item may be in it more than once. */
public final class MinHeap {
    private long[] keys = new long[16];
    private int[] items = new int[16];
    private int size;

    public boolean isEmpty() {
        return size == 0;
    }

    public void clear() {
        size = 0;
    }

    public void add(long key, int item) {
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, 2 * size);
            items = Arrays.copyOf(items, 2 * size);
        }
        int hole = size++;
        while (hole > 0 && keys[(hole - 1) >> 1] > key) {
            hole = fill(hole, (hole - 1) >> 1);
        }
        keys[hole] = key;
        items[hole] = item;
    }

    /** Removes an item with the least key. */
    public int pop() {
        int least = items[0];
        long key = keys[--size];
        int hole = 0;
        for (int child = 1; child < size; child = 2 * hole + 1) {
            if (child + 1 < size && keys[child + 1] < keys[child]) {
                child++;
            }
            if (keys[child] >= key) {
                break;
            }
            hole = fill(hole, child);
        }
        fill(hole, size);
        return least;
    }

    private int fill(int hole, int from) {
        keys[hole] = keys[from];
        items[hole] = items[from];
        return from;
    }
}
