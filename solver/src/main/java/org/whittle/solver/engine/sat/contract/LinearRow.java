package org.whittle.solver.engine.sat.contract;

import java.util.Arrays;

/**
 * The inequality {@code Σ weights[i]·columns[i] ≥ least}, which holds while its premises are true. A column is a
 * literal, which counts as 0 or 1, or the complement of a theory's own name for a number without bounds.
 */
public final class LinearRow {
    public final int[] columns;
    public final long[] weights;
    public final long least;
    public final int[] premises;

    public LinearRow(int[] columns, long[] weights, long least, int... premises) {
        this.columns = columns;
        this.weights = weights;
        this.least = least;
        this.premises = premises;
    }

    /** At least this many of the literals hold. */
    public static LinearRow atLeast(int count, int[] literals, int... premises) {
        long[] ones = new long[literals.length];
        Arrays.fill(ones, 1);
        return new LinearRow(literals, ones, count, premises);
    }
}
