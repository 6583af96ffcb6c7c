package org.whittle.solver.engine.sat.clauses;

import java.util.Arrays;
import org.whittle.terms.internal.IntList;

/**
 * The assignment, in the order it was made. Levels never decrease along the trail.
 *
 * <p>A reason is a clause, {@link #THEORY}, {@link #SUM}, or {@link ClauseArena#NONE} for a decision. Literals of level 0 have an origin in {@link Facts} instead.
 */
public final class AssignmentTrail {
    public static final int THEORY = -1;
    public static final int SUM = -2;

    /** By literal: 1 if true, -1 if false, 0 if unassigned. */
    byte[] values = new byte[0];

    public int[] levels = new int[0];
    public int[] reasons = new int[0];
    public int[] positions = new int[0];
    public int[] literals = new int[0];
    public int size;
    public int level;

    /** How many literals unit propagation has dealt with. */
    public int propagated;

    /** How many the constraints on sums have. */
    public int counted;

    private final IntList levelStarts = new IntList();

    void reserve(int capacity) {
        values = Arrays.copyOf(values, 2 * capacity);
        levels = Arrays.copyOf(levels, capacity);
        reasons = Arrays.copyOf(reasons, capacity);
        positions = Arrays.copyOf(positions, capacity);
        literals = Arrays.copyOf(literals, capacity);
    }

    public boolean isTrue(int literal) {
        return values[literal] > 0;
    }

    public boolean isFalse(int literal) {
        return values[literal] < 0;
    }

    public boolean isAssigned(int literal) {
        return values[literal] != 0;
    }

    public int levelOf(int literal) {
        return levels[literal >> 1];
    }

    public void assign(int literal, int reason) {
        int variable = literal >> 1;
        values[literal] = 1;
        values[literal ^ 1] = -1;
        levels[variable] = level;
        reasons[variable] = reason;
        positions[variable] = size;
        literals[size++] = literal;
    }

    /** Gives an eliminated variable a value, which stays off the trail. */
    void setAside(int literal) {
        values[literal] = 1;
        values[literal ^ 1] = -1;
        levels[literal >> 1] = level;
    }

    void clearValue(int literal) {
        values[literal] = 0;
        values[literal ^ 1] = 0;
    }

    public void openLevel() {
        levelStarts.add(size);
        level++;
    }

    /** The position of the first literal of a level above 0. */
    public int start(int ofLevel) {
        return levelStarts.get(ofLevel - 1);
    }

    /** Undoes the levels above this one, and tells nobody. */
    public void cutToLevel(int kept) {
        if (kept < level) {
            cutToSize(levelStarts.get(kept));
            levelStarts.truncate(kept);
            level = kept;
        }
    }

    void cutToSize(int kept) {
        for (int i = kept; i < size; i++) {
            clearValue(literals[i]);
        }
        size = kept;
        propagated = Math.min(propagated, kept);
        counted = Math.min(counted, kept);
    }
}
