package org.whittle.bench.race;

import java.util.Locale;

/** How a run ended. */
public enum Verdict {
    SOLVED,
    UNKNOWN,
    TIMEOUT,
    ERROR;

    /** The exit status plays no part: some solvers give 10 or 20, and others 1 for a {@code get-model} after unsat. */
    static Verdict of(Attempt attempt, Problem problem) {
        if (attempt.timedOut()) {
            return TIMEOUT;
        }
        if (attempt.answers().count() != problem.checks()) {
            return ERROR;
        }
        return attempt.answers().hasUnknown() ? UNKNOWN : SOLVED;
    }

    static Verdict labelled(String label) {
        for (Verdict verdict : values()) {
            if (verdict.label().equals(label)) {
                return verdict;
            }
        }
        throw new IllegalArgumentException("'" + label + "' is not a verdict");
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
