package org.whittle.terms.internal;

import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;

/** Where the parts of a solver report their counts when asked. Hot code counts in its own fields. */
public final class Counters {
    private final TreeMap<String, Long> counts = new TreeMap<>();

    public void add(String name, long amount) {
        if (amount != 0) {
            counts.put(name, counts.getOrDefault(name, 0L) + amount);
        }
    }

    /** The counts that are not zero, by name. */
    public SortedMap<String, Long> view() {
        return Collections.unmodifiableSortedMap(counts);
    }
}
