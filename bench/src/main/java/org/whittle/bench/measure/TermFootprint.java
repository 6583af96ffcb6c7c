package org.whittle.bench.measure;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import java.lang.ref.Reference;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;

/**
 * Measures what terms keep alive: the growth of the collected heap while they are built. It needs a JVM that has built few
 * terms, since room that the table already has would not be counted.
 */
public final class TermFootprint {
    /** The serial collector leaves some dead objects in place, except in every fourth full collection. */
    private static final int COLLECTIONS = 4;

    private TermFootprint() {}

    public static double bytesPerTerm(int count) {
        Term[] leaves = new Term[(int) Math.ceil(Math.sqrt(count))];
        for (int i = 0; i < leaves.length; i++) {
            leaves[i] = Terms.constant("x" + i, Sort.INT);
        }
        Term[] sums = new Term[count];
        long before = liveBytes();
        for (int i = 0; i < count; i++) {
            sums[i] = Terms.add(leaves[i / leaves.length], leaves[i % leaves.length]);
        }
        try {
            return (double) (liveBytes() - before) / count;
        } finally {
            Reference.reachabilityFence(sums);
            Reference.reachabilityFence(leaves);
        }
    }

    private static long liveBytes() {
        long least = Long.MAX_VALUE;
        for (int i = 0; i < COLLECTIONS; i++) {
            System.gc();
            least = Math.min(least, usedAfterLastCollection());
        }
        return least;
    }

    /** The present usage would include the allocation buffers that threads have taken since. */
    private static long usedAfterLastCollection() {
        long used = 0;
        for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
            MemoryUsage usage = pool.getCollectionUsage();
            if (pool.getType() == MemoryType.HEAP && usage != null) {
                used += usage.getUsed();
            }
        }
        return used;
    }
}
