package org.whittle.terms.internal;

import org.jspecify.annotations.Nullable;

/** Finds the name that a user probably meant. */
public final class Suggestions {
    private static final int MOST_EDITS = 3;
    private static final int LONGEST_NAME = 200;

    private Suggestions() {}

    /** The end of an error message: {@code ; did you mean 'length'?}, or nothing if no candidate is near. */
    public static String didYouMean(String name, Iterable<String> candidates) {
        String nearest = nearest(name, candidates);
        return nearest == null ? "" : "; did you mean '" + nearest + "'?";
    }

    /** The candidate fewest edits away, the alphabetically first of equals; null if a third of the name would change. */
    public static @Nullable String nearest(String name, Iterable<String> candidates) {
        if (name.length() > LONGEST_NAME) {
            return null;
        }
        int least = Math.min(MOST_EDITS, (name.length() + 1) / 3);
        String best = null;
        for (String candidate : candidates) {
            if (Math.abs(candidate.length() - name.length()) > least || candidate.equals(name)) {
                continue;
            }
            int edits = edits(name, candidate);
            if (edits < least || (edits == least && (best == null || candidate.compareTo(best) < 0))) {
                least = edits;
                best = candidate;
            }
        }
        return best;
    }

    /** Insertions, deletions, replacements and swaps of neighbours; a change of case is free. */
    private static int edits(String from, String to) {
        int[][] cost = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (same(from, i - 1, to, j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                if (i > 1 && j > 1 && same(from, i - 1, to, j - 2) && same(from, i - 2, to, j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[from.length()][to.length()];
    }

    private static boolean same(String left, int leftPosition, String right, int rightPosition) {
        return left.regionMatches(true, leftPosition, right, rightPosition, 1);
    }
}
