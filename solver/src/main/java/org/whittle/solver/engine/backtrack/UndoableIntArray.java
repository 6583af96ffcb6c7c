package org.whittle.solver.engine.backtrack;

import java.util.Arrays;
import org.whittle.terms.internal.IntList;

/** An array of {@code int}s without an end, whose writes are undone. */
public final class UndoableIntArray implements Backtrackable {
    private final int filler;
    private int[] entries = {};

    /** The position and the old entry of each write. Those before the first mark are never undone, and not kept. */
    private final IntList log = new IntList();

    private boolean isMarked;

    UndoableIntArray(int filler) {
        this.filler = filler;
    }

    public int get(int position) {
        return position < entries.length ? entries[position] : filler;
    }

    public void set(int position, int entry) {
        if (position >= entries.length) {
            int old = entries.length;
            entries = Arrays.copyOf(entries, 2 * position + 16);
            Arrays.fill(entries, old, entries.length, filler);
        }
        if (isMarked) {
            log.add(position);
            log.add(entries[position]);
        }
        entries[position] = entry;
    }

    @Override
    public int mark() {
        isMarked = true;
        return log.size();
    }

    @Override
    public void undoTo(int mark) {
        while (log.size() > mark) {
            int old = log.pop();
            entries[log.pop()] = old;
        }
    }
}
