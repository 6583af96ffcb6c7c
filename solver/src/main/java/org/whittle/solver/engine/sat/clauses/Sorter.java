package org.whittle.solver.engine.sat.clauses;

import java.util.Arrays;

/**
 * Sorts items by an {@code int} key, least first, and by item among equal keys. The JDK's sort is a large method that
 * a cold JVM takes long to compile, and this one runs at every conflict.
 */
public final class Sorter {
    private static final int RUN = 8;

    private long[] entries = new long[64];
    private long[] spare = new long[64];
    private int size;

    public void clear() {
        size = 0;
    }

    /** The item must not be negative. */
    public void add(int key, int item) {
        if (size == entries.length) {
            entries = Arrays.copyOf(entries, 2 * size);
            spare = new long[2 * size];
        }
        entries[size++] = ((long) key << 32) | item;
    }

    public int size() {
        return size;
    }

    public int item(int index) {
        return (int) entries[index];
    }

    public void sort() {
        for (int from = 0; from < size; from += RUN) {
            insertionSort(entries, from, Math.min(size, from + RUN));
        }
        for (int width = RUN; width < size; width *= 2) {
            for (int from = 0; from < size; from += 2 * width) {
                merge(entries, spare, from, Math.min(size, from + width), Math.min(size, from + 2 * width));
            }
            long[] merged = spare;
            spare = entries;
            entries = merged;
        }
    }

    private static void insertionSort(long[] array, int from, int to) {
        for (int i = from + 1; i < to; i++) {
            long entry = array[i];
            int slot = i;
            for (; slot > from && array[slot - 1] > entry; slot--) {
                array[slot] = array[slot - 1];
            }
            array[slot] = entry;
        }
    }

    private static void merge(long[] source, long[] target, int from, int middle, int to) {
        int left = from;
        int right = middle;
        int write = from;
        while (left < middle && right < to) {
            target[write++] = source[left] <= source[right] ? source[left++] : source[right++];
        }
        System.arraycopy(source, left < middle ? left : right, target, write, to - write);
    }
}
