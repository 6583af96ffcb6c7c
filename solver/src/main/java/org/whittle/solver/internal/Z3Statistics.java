package org.whittle.solver.internal;

import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;

/** Counts in the form of Z3's statistics, with the entries that its clients look for. */
public final class Z3Statistics {
    private Z3Statistics() {}

    public static String format(Map<String, Long> counts, long nanos) {
        Map<String, Object> entries = new TreeMap<>();
        for (Map.Entry<String, Long> count : counts.entrySet()) {
            if (!QuantifierStatistics.isTabulated(count.getKey())) {
                entries.put(count.getKey().replace(' ', '-'), count.getValue());
            }
        }
        Runtime runtime = Runtime.getRuntime();
        entries.put("rlimit-count", counts.getOrDefault("work", 0L));
        entries.put("max-memory", decimal(runtime.totalMemory() / 0x1p20));
        entries.put("memory", decimal((runtime.totalMemory() - runtime.freeMemory()) / 0x1p20));
        entries.put("time", decimal(nanos / 1e9));
        entries.put("total-time", decimal(nanos / 1e9));
        StringJoiner text = new StringJoiner("\n ", "(", ")");
        for (Map.Entry<String, Object> entry : entries.entrySet()) {
            text.add(":" + entry.getKey() + " " + entry.getValue());
        }
        return text.toString();
    }

    private static String decimal(double number) {
        return String.format(Locale.ROOT, "%.2f", number);
    }
}
