package org.whittle.solver.engine.backtrack;

import org.whittle.terms.internal.IntList;

/** A map from ordered pairs of {@code int}s to {@code int}s, whose entries leave newest first. */
public final class PairTable implements Backtrackable {
    public static final int ABSENT = -1;

    private final ChainedTable buckets = new ChainedTable();
    private final IntList entries = new IntList();

    private static int hash(int first, int second) {
        return ChainedTable.mix(ChainedTable.mix(0, first), second);
    }

    public int size() {
        return buckets.mark();
    }

    public int get(int first, int second) {
        for (int entry = buckets.first(hash(first, second)); entry != ChainedTable.END; entry = buckets.next(entry)) {
            if (entries.get(3 * entry) == first && entries.get(3 * entry + 1) == second) {
                return entries.get(3 * entry + 2);
            }
        }
        return ABSENT;
    }

    /** Adds an entry, which hides an older one for the same pair. */
    public void put(int first, int second, int value) {
        buckets.add(hash(first, second));
        entries.add(first);
        entries.add(second);
        entries.add(value);
    }

    /** Adds the pair, for a table used as a set, and returns whether it is new. */
    public boolean add(int first, int second) {
        boolean isNew = get(first, second) == ABSENT;
        if (isNew) {
            put(first, second, 0);
        }
        return isNew;
    }

    public void clear() {
        undoTo(0);
    }

    @Override
    public int mark() {
        return size();
    }

    @Override
    public void undoTo(int mark) {
        buckets.undoTo(mark);
        entries.truncate(3 * mark);
    }
}
