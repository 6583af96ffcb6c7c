package org.whittle.terms.internal;

import java.util.Arrays;

/** A growing array of {@code int}s. Reads past the size are not checked. */
public final class IntList {
    private int[] items;
    private int size;

    public IntList() {
        this(8);
    }

    public IntList(int capacity) {
        items = new int[capacity];
    }

    public static IntList of(int... items) {
        IntList list = new IntList(0);
        list.items = items.clone();
        list.size = items.length;
        return list;
    }

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public int get(int position) {
        return items[position];
    }

    public void set(int position, int item) {
        items[position] = item;
    }

    public void add(int item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, 2 * size + 2);
        }
        items[size++] = item;
    }

    public void addAll(IntList others) {
        for (int i = 0; i < others.size; i++) {
            add(others.items[i]);
        }
    }

    public int last() {
        return items[size - 1];
    }

    public int pop() {
        return items[--size];
    }

    /** Keeps the first items. */
    public void truncate(int kept) {
        size = Math.min(size, kept);
    }

    public void clear() {
        size = 0;
    }

    /** Appends the filler until there are this many items. */
    public void padTo(int wanted, int filler) {
        while (size < wanted) {
            add(filler);
        }
    }

    public void sort() {
        Arrays.sort(items, 0, size);
    }

    public int[] toArray() {
        return Arrays.copyOf(items, size);
    }

    @Override
    public String toString() {
        return Arrays.toString(toArray());
    }
}
