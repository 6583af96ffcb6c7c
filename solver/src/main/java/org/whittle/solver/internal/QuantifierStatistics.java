package org.whittle.solver.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** The counts that are kept for each quantifier and each matching loop, and their table for people. */
public final class QuantifierStatistics {
    public static final String INSTANCES = "quant.instances.";
    public static final String GENERATION = "quant.generation.";
    public static final String LOOP = "quant.loop.";

    private static final int MOST_ROWS = 20;

    private QuantifierStatistics() {}

    /** Whether the count is one that {@link #table} shows. */
    public static boolean isTabulated(String key) {
        return key.startsWith(INSTANCES) || key.startsWith(GENERATION) || key.startsWith(LOOP);
    }

    /** Whether the count is a maximum, and not a sum. */
    public static boolean isDepth(String key) {
        return key.startsWith("quant.generation") || key.startsWith(LOOP);
    }

    /** The quantifiers with the most instances, and then the loops. Empty if there was no instance. */
    public static String table(Map<String, Long> counts) {
        List<String> names = new ArrayList<>();
        StringBuilder loops = new StringBuilder();
        for (Map.Entry<String, Long> count : new TreeMap<>(counts).entrySet()) {
            if (count.getKey().startsWith(INSTANCES)) {
                names.add(count.getKey().substring(INSTANCES.length()));
            } else if (count.getKey().startsWith(LOOP)) {
                loops.append("matching loop, " + count.getValue() + " turns: "
                        + count.getKey().substring(LOOP.length()) + "\n");
            }
        }
        if (names.isEmpty()) {
            return "";
        }
        names.sort(Comparator.comparing((String name) -> counts.get(INSTANCES + name))
                .reversed());
        StringBuilder table = new StringBuilder("instances  generation  quantifier\n");
        for (String name : names.subList(0, Math.min(names.size(), MOST_ROWS))) {
            table.append(String.format(
                    Locale.ROOT,
                    "%9d  %10d  %s\n",
                    counts.get(INSTANCES + name),
                    counts.getOrDefault(GENERATION + name, 0L),
                    name));
        }
        if (names.size() > MOST_ROWS) {
            table.append("and " + (names.size() - MOST_ROWS) + " more quantifiers\n");
        }
        return table.append(loops).toString();
    }
}
