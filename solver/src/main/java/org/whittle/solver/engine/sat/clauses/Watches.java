package org.whittle.solver.engine.sat.clauses;

import java.util.Arrays;
import org.whittle.terms.internal.IntList;

/**
 * For each literal, the clauses to visit when it becomes false. A list's first word is the index of its end; then come
 * pairs of a blocking literal and a clause. A binary clause is stored negated, and its blocker is its other literal,
 * so propagation never reads it.
 */
public final class Watches {
    public static final int START = 1;

    public int[][] lists = new int[0][];

    /** Stands for every list that has never held a watch. Its one word never changes. */
    private final int[] empty = {START};

    private int[] doomedCounts = new int[0];
    private final IntList doomedLiterals = new IntList();

    void reserve(int capacity) {
        int old = lists.length;
        lists = Arrays.copyOf(lists, 2 * capacity);
        Arrays.fill(lists, old, lists.length, empty);
    }

    void add(int literal, int blocker, int entry) {
        int[] list = lists[literal];
        int end = list[0];
        if (end == list.length) {
            list = grow(literal);
        }
        list[end] = blocker;
        list[end + 1] = entry;
        list[0] = end + 2;
    }

    private int[] grow(int literal) {
        int[] list = lists[literal];
        lists[literal] = Arrays.copyOf(list, Math.max(7, 2 * list.length + 1));
        return lists[literal];
    }

    void release(int variable) {
        lists[2 * variable] = empty;
        lists[2 * variable + 1] = empty;
    }

    /** Announces that {@link #removeDoomed} will find one more watch in this literal's list. */
    void doom(int literal) {
        if (literal >= doomedCounts.length) {
            doomedCounts = Arrays.copyOf(doomedCounts, lists.length);
        }
        if (doomedCounts[literal]++ == 0) {
            doomedLiterals.add(literal);
        }
    }

    /** Removes the watches of all clauses from an address on, each of which must have been announced. */
    void removeDoomed(int firstClause) {
        for (int i = 0; i < doomedLiterals.size(); i++) {
            int literal = doomedLiterals.get(i);
            remove(lists[literal], doomedCounts[literal], firstClause);
            doomedCounts[literal] = 0;
        }
        doomedLiterals.clear();
    }

    /** Young clauses tend to be last, so counting them off from the end spares the rest of a long list. */
    private static void remove(int[] list, int count, int firstClause) {
        int end = list[0];
        int left = count;
        for (int i = end - 2; left > 0; i -= 2) {
            if (Math.abs(list[i + 1]) >= firstClause) {
                end -= 2;
                list[i] = list[end];
                list[i + 1] = list[end + 1];
                left--;
            }
        }
        list[0] = end;
    }
}
