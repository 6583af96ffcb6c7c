package org.whittle.solver.engine.sat.clauses;

import java.util.Arrays;
import org.whittle.terms.internal.IntList;

/**
 * All clauses, end to end in one array and in the order they were made. A clause is known by its address, which
 * changes only when {@link ClauseDatabase} compacts the arena. Its first two literals are the watched ones.
 */
public final class ClauseArena {
    public static final int NONE = 0;
    public static final int FIRST = 1;

    /** The glue of a clause that may not be forgotten. */
    public static final int IRREDUNDANT = 0;

    private static final int ORIGIN = 0;
    private static final int FLAGS = 1;

    /** Where the last search for a new watch ended, as an index among the literals. */
    static final int RESUME = 2;

    static final int SIZE = 3;
    public static final int HEADER = 4;

    private static final int DELETED = 1;
    private static final int WATCHED = 2;
    private static final int VIVIFIED = 4;
    private static final int COMPARED = 8;
    private static final int LIFE_SHIFT = 4;
    private static final int LIFE_MASK = 15 << LIFE_SHIFT;
    private static final int GLUE_SHIFT = 8;
    private static final int MAX_GLUE = 1 << 20;
    private static final int MAX_WORDS = Integer.MAX_VALUE - 16;

    public int[] words = new int[256];
    public int end = FIRST;

    int allocate(IntList literals, int origin, int glue) {
        int size = literals.size();
        if (words.length - end < HEADER + size) {
            grow((long) end + HEADER + size);
        }
        int clause = end;
        words[clause + ORIGIN] = origin;
        words[clause + FLAGS] = Math.min(glue, MAX_GLUE) << GLUE_SHIFT;
        words[clause + RESUME] = 2;
        words[clause + SIZE] = size;
        for (int i = 0; i < size; i++) {
            words[clause + HEADER + i] = literals.get(i);
        }
        end += HEADER + size;
        return clause;
    }

    private void grow(long needed) {
        if (needed > MAX_WORDS) {
            throw new OutOfMemoryError("too many clauses");
        }
        words = Arrays.copyOf(words, (int) Math.min(MAX_WORDS, needed + (needed < 1 << 22 ? needed : needed / 2)));
    }

    public int next(int clause) {
        return clause + HEADER + words[clause + SIZE];
    }

    public int size(int clause) {
        return words[clause + SIZE];
    }

    public int literal(int clause, int index) {
        return words[clause + HEADER + index];
    }

    public void copyLiterals(int clause, IntList into) {
        into.clear();
        for (int i = clause + HEADER, stop = next(clause); i < stop; i++) {
            into.add(words[i]);
        }
    }

    public int origin(int clause) {
        return words[clause + ORIGIN];
    }

    void setOrigin(int clause, int origin) {
        words[clause + ORIGIN] = origin;
    }

    public int glue(int clause) {
        return words[clause + FLAGS] >>> GLUE_SHIFT;
    }

    public void setGlue(int clause, int glue) {
        words[clause + FLAGS] = (words[clause + FLAGS] & ((1 << GLUE_SHIFT) - 1)) | (glue << GLUE_SHIFT);
    }

    public boolean isRedundant(int clause) {
        return glue(clause) != IRREDUNDANT;
    }

    /** How many more reductions a redundant clause survives unused; at most 15. */
    public int life(int clause) {
        return (words[clause + FLAGS] & LIFE_MASK) >> LIFE_SHIFT;
    }

    public void setLife(int clause, int life) {
        words[clause + FLAGS] = (words[clause + FLAGS] & ~LIFE_MASK) | (life << LIFE_SHIFT);
    }

    public boolean isDeleted(int clause) {
        return (words[clause + FLAGS] & DELETED) != 0;
    }

    void markDeleted(int clause) {
        words[clause + FLAGS] |= DELETED;
    }

    boolean isWatched(int clause) {
        return (words[clause + FLAGS] & WATCHED) != 0;
    }

    void markWatched(int clause) {
        words[clause + FLAGS] |= WATCHED;
    }

    public boolean isVivified(int clause) {
        return (words[clause + FLAGS] & VIVIFIED) != 0;
    }

    public void markVivified(int clause) {
        words[clause + FLAGS] |= VIVIFIED;
    }

    /** Whether the clauses that this one subsumes have been looked for. */
    public boolean isCompared(int clause) {
        return (words[clause + FLAGS] & COMPARED) != 0;
    }

    public void markCompared(int clause) {
        words[clause + FLAGS] |= COMPARED;
    }
}
