package org.whittle.solver;

import io.vavr.collection.SortedMap;
import io.vavr.collection.TreeMap;
import org.whittle.solver.internal.QuantifierStatistics;

/** What a solver has done so far, as counts by name. They do not depend on the machine, unless a time limit struck. */
public final class Statistics {
    private final java.util.SortedMap<String, Long> counts;

    Statistics(java.util.SortedMap<String, Long> counts) {
        this.counts = counts;
    }

    /** One count, such as {@code steps.retired}; 0 if nothing of that name has happened. */
    public long count(String name) {
        return counts.getOrDefault(name, 0L);
    }

    /** The counts that are not zero. */
    public SortedMap<String, Long> counts() {
        return TreeMap.ofAll(counts);
    }

    /** What has been added to the earlier counts. A depth cannot be subtracted, and stays as it is. */
    Statistics since(Statistics earlier) {
        java.util.SortedMap<String, Long> added = new java.util.TreeMap<>();
        counts.forEach((name, count) -> {
            long part = QuantifierStatistics.isDepth(name) ? count : count - earlier.count(name);
            if (part != 0) {
                added.put(name, part);
            }
        });
        return new Statistics(added);
    }

    /** A line for each count. */
    @Override
    public String toString() {
        return counts().iterator().map(count -> count._1() + " " + count._2()).mkString("\n");
    }
}
