package org.whittle.solver.engine.sat.sums;

import java.util.Arrays;

/**
 * A sum of literals with positive weights, in a normal form: the weights are coprime, each variable occurs once, the
 * heaviest comes first, and that one is positive. Multiples and complements of one sum have the same form.
 */
final class WeightedSum {
    final int[] literals;
    final long[] weights;
    final long total;

    WeightedSum(int[] literals, long[] weights) {
        this.literals = literals;
        this.weights = weights;
        long sum = 0;
        for (long weight : weights) {
            sum += weight;
        }
        this.total = sum;
    }

    /** The weight of the literals that are false. */
    WeightedSum complement() {
        int[] negated = new int[literals.length];
        for (int i = 0; i < negated.length; i++) {
            negated[i] = literals[i] ^ 1;
        }
        return new WeightedSum(negated, weights);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof WeightedSum that
                && Arrays.equals(literals, that.literals)
                && Arrays.equals(weights, that.weights);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(literals) + Arrays.hashCode(weights);
    }
}
