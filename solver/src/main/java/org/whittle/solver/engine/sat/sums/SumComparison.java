package org.whittle.solver.engine.sat.sums;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.whittle.solver.engine.sat.contract.LinearRow;
import org.whittle.solver.engine.sat.contract.SatLiterals;

/** A row over literals in normal form: {@code sum ≥ least}, or the negation of that. */
final class SumComparison {
    final WeightedSum sum;
    final long least;
    final boolean negated;

    private SumComparison(WeightedSum sum, long least, boolean negated) {
        this.sum = sum;
        this.least = least;
        this.negated = negated;
    }

    /** The row may repeat a variable, and have constant literals and weights of either sign. */
    static SumComparison of(LinearRow row) {
        long least = row.least;
        Map<Integer, Long> byVariable = new HashMap<>();
        for (int i = 0; i < row.columns.length; i++) {
            boolean negative = SatLiterals.isNegative(row.columns[i]);
            int variable = SatLiterals.variable(row.columns[i]);
            least -= negative ? row.weights[i] : 0;
            byVariable.put(variable, byVariable.getOrDefault(variable, 0L) + (negative ? -1 : 1) * row.weights[i]);
        }
        List<long[]> summands = new ArrayList<>();
        long divisor = 0;
        for (Map.Entry<Integer, Long> entry : byVariable.entrySet()) {
            int literal = SatLiterals.positive(entry.getKey());
            long weight = entry.getValue();
            if (literal == SatLiterals.TRUE) {
                least -= weight;
            } else if (weight != 0) {
                least -= Math.min(weight, 0);
                summands.add(new long[] {-Math.abs(weight), SatLiterals.negateIf(weight < 0, literal)});
                divisor = divisor == 1
                        ? 1
                        : BigInteger.valueOf(divisor)
                                .gcd(BigInteger.valueOf(weight))
                                .longValue();
            }
        }
        summands.sort(new Comparator<long[]>() {
            @Override
            public int compare(long[] one, long[] other) {
                return Arrays.compare(one, other);
            }
        });
        return divided(summands, least, Math.max(1, divisor));
    }

    private static SumComparison divided(List<long[]> summands, long undivided, long divisor) {
        int[] literals = new int[summands.size()];
        long[] weights = new long[literals.length];
        for (int i = 0; i < literals.length; i++) {
            weights[i] = -summands.get(i)[0] / divisor;
            literals[i] = (int) summands.get(i)[1];
        }
        WeightedSum sum = new WeightedSum(literals, weights);
        long least = -Math.floorDiv(-undivided, divisor);
        return literals.length > 0 && SatLiterals.isNegative(literals[0])
                ? new SumComparison(sum.complement(), sum.total - least + 1, true)
                : new SumComparison(sum, least, false);
    }

    /** The literal that this comes to if it has at most one variable or cannot vary, else {@link SatLiterals#NONE}. */
    int asLiteral() {
        if (least <= 0 || least > sum.total) {
            return SatLiterals.negateIf(negated == (least <= 0), SatLiterals.TRUE);
        }
        return sum.literals.length == 1 ? SatLiterals.negateIf(negated, sum.literals[0]) : SatLiterals.NONE;
    }
}
