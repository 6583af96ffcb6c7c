package org.whittle.solver.engine.backtrack;

import java.util.Arrays;

/** The buckets of a hash table whose entries are numbered from 0 and leave newest first, as backtracking needs. */
public final class ChainedTable implements Backtrackable {
    public static final int END = -1;

    private int[] heads = emptyBuckets(64);
    private int[] links = new int[32];
    private int[] hashes = new int[32];
    private int size;

    private static int[] emptyBuckets(int count) {
        int[] buckets = new int[count];
        Arrays.fill(buckets, END);
        return buckets;
    }

    public static int mix(int hash, int next) {
        int mixed = (hash + next) * 0x9E3779B1;
        return mixed ^ (mixed >>> 15);
    }

    @Override
    public int mark() {
        return size;
    }

    /** The newest entry with this hash, or {@link #END}. */
    public int first(int hash) {
        return matching(heads[hash & (heads.length - 1)], hash);
    }

    /** The next older entry with the same hash, or {@link #END}. */
    public int next(int entry) {
        return matching(links[entry], hashes[entry]);
    }

    private int matching(int from, int hash) {
        int entry = from;
        while (entry != END && hashes[entry] != hash) {
            entry = links[entry];
        }
        return entry;
    }

    public void add(int hash) {
        if (size == links.length) {
            grow();
        }
        hashes[size] = hash;
        link(size++);
    }

    private void link(int entry) {
        int bucket = hashes[entry] & (heads.length - 1);
        links[entry] = heads[bucket];
        heads[bucket] = entry;
    }

    private void grow() {
        links = new int[2 * size];
        hashes = Arrays.copyOf(hashes, 2 * size);
        heads = emptyBuckets(4 * size);
        for (int entry = 0; entry < size; entry++) {
            link(entry);
        }
    }

    @Override
    public void undoTo(int mark) {
        while (size > mark) {
            size--;
            heads[hashes[size] & (heads.length - 1)] = links[size];
        }
    }
}
