package org.whittle.solver.engine.sat;

import java.util.List;

/** The oracle: tries both values of each variable in turn, and gives up a branch only at a false clause. */
final class BruteForce {
    private BruteForce() {}

    static boolean isSatisfiable(List<int[]> clauses) {
        long[][] masks = new long[clauses.size()][2];
        for (int i = 0; i < masks.length; i++) {
            for (int literal : clauses.get(i)) {
                masks[i][literal & 1] |= 1L << (literal >> 1);
            }
        }
        long mentioned = 0;
        for (long[] mask : masks) {
            mentioned |= mask[0] | mask[1];
        }
        return canExtend(masks, 1, mentioned & ~1L);
    }

    private static boolean canExtend(long[][] masks, long values, long open) {
        for (long[] mask : masks) {
            if (((mask[0] | mask[1]) & open) == 0 && (mask[0] & values) == 0 && (mask[1] & ~values) == 0) {
                return false;
            }
        }
        long next = Long.lowestOneBit(open);
        return open == 0 || canExtend(masks, values, open ^ next) || canExtend(masks, values | next, open ^ next);
    }
}
