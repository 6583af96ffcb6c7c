package org.whittle.bench.race;

import org.whittle.solver.Result;
import org.whittle.solver.Sat;
import org.whittle.solver.Unsat;

/** A solver's answers to a script, a letter for each check: {@code s}, {@code u}, or {@code ?} for unknown. */
public record Answers(String letters) {
    public static final char SAT = 's';
    public static final char UNSAT = 'u';
    private static final char UNKNOWN = '?';

    public Answers {
        if (!letters.chars().allMatch(letter -> letter == SAT || letter == UNSAT || letter == UNKNOWN)) {
            throw new IllegalArgumentException("answers are written s, u and ?, not '" + letters + "'");
        }
    }

    /** The answers before the first error. After one, an assertion may be missing, and the question is another. */
    public static Answers in(String replies) {
        StringBuilder letters = new StringBuilder();
        replies.lines()
                .map(String::strip)
                .takeWhile(line -> !line.startsWith("(error"))
                .forEach(line -> {
                    switch (line) {
                        case "sat" -> letters.append(SAT);
                        case "unsat" -> letters.append(UNSAT);
                        case "unknown" -> letters.append(UNKNOWN);
                        default -> {}
                    }
                });
        return new Answers(letters.toString());
    }

    public static char letter(Result result) {
        return result instanceof Sat ? SAT : result instanceof Unsat ? UNSAT : UNKNOWN;
    }

    int count() {
        return letters.length();
    }

    boolean hasUnknown() {
        return letters.indexOf(UNKNOWN) >= 0;
    }

    public boolean is(int check, char letter) {
        return check < count() && letters.charAt(check) == letter;
    }
}
