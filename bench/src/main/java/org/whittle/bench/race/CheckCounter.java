package org.whittle.bench.race;

/**
 * Counts the checks of a script, so that a solver that stops half-way is not taken to have finished. It looks only at
 * brackets and command names, since a race may hold theories that Whittle's own reader refuses.
 */
final class CheckCounter {
    private CheckCounter() {}

    static int count(String script) {
        int checks = 0;
        int depth = 0;
        boolean nameIsNext = false;
        for (int at = 0; at < script.length(); at++) {
            char next = script.charAt(at);
            switch (next) {
                case ';' -> at = find(script, '\n', at);
                case '"', '|' -> at = find(script, next, at);
                case '(' -> nameIsNext = ++depth == 1;
                case ')' -> {
                    depth = Math.max(0, depth - 1);
                    nameIsNext = false;
                }
                default -> {
                    if (nameIsNext && !Character.isWhitespace(next)) {
                        if (script.startsWith("exit", at)) {
                            return checks;
                        }
                        checks += script.startsWith("check-sat", at) ? 1 : 0;
                        nameIsNext = false;
                    }
                }
            }
        }
        return checks;
    }

    private static int find(String script, char closing, int after) {
        int found = script.indexOf(closing, after + 1);
        return found < 0 ? script.length() : found;
    }
}
