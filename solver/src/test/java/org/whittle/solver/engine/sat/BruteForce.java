package org.whittle.solver.engine.sat;

import java.util.List;

/** The oracle: tries both values of each variable in turn, and gives up a branch only at a false clause. */
final class BruteForce {
    private BruteForce() {}

    static boolean isSatisfiable(List<int[]> clauses, int variableCount) {
        long[][] masks = new long[clauses.size()][2];
        for (int i = 0; i < masks.length; i++) {
            for (int literal : clauses.get(i)) {
                masks[i][literal & 1] |= 1L << (literal >> 1);
            }
        }
        return canExtend(masks, 1, 1, variableCount);
    }

    private static boolean canExtend(long[][] masks, long values, int assigned, int variableCount) {
        for (long[] mask : masks) {
            if ((mask[0] | mask[1]) >>> assigned == 0 && (mask[0] & values) == 0 && (mask[1] & ~values) == 0) {
                return false;
            }
        }
        return assigned == variableCount
                || canExtend(masks, values, assigned + 1, variableCount)
                || canExtend(masks, values | (1L << assigned), assigned + 1, variableCount);
    }
}
