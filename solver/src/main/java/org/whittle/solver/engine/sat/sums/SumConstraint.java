package org.whittle.solver.engine.sat.sums;

import org.whittle.terms.internal.IntList;

/**
 * The constraint {@code guard → sum ≥ least}. The negated guard is summand 0, with a weight that is enough by itself,
 * and no weight is greater than that.
 */
final class SumConstraint {
    final int[] literals;
    final long[] weights;

    /** The weight that may be false. */
    final long tolerance;

    /** The summands that have been counted as false, in the order of the trail, and the tolerance that they leave. */
    final int[] fallen;

    int fallenCount;
    long slack;
    boolean hasBeenMet;

    SumConstraint(int guard, WeightedSum sum, long least) {
        literals = new int[sum.literals.length + 1];
        weights = new long[literals.length];
        fallen = new int[literals.length];
        literals[0] = guard ^ 1;
        weights[0] = least;
        for (int i = 1; i < literals.length; i++) {
            literals[i] = sum.literals[i - 1];
            weights[i] = Math.min(least, sum.weights[i - 1]);
            slack += weights[i];
        }
        tolerance = slack;
    }

    long least() {
        return weights[0];
    }

    void countAsFalse(int summand) {
        fallen[fallenCount++] = summand;
        slack -= weights[summand];
    }

    void uncountLast() {
        slack += weights[fallen[--fallenCount]];
    }

    /**
     * Appends enough of the first fallen literals to outweigh the tolerance, together with the given weight. The latest
     * are the first to be left out.
     */
    void appendCauses(int count, long besides, IntList clause) {
        long excess = besides - tolerance - 1;
        for (int i = 0; i < count; i++) {
            excess += weights[fallen[i]];
        }
        for (int i = count - 1; i >= 0; i--) {
            if (weights[fallen[i]] <= excess) {
                excess -= weights[fallen[i]];
            } else {
                clause.add(literals[fallen[i]]);
            }
        }
    }
}
