package org.whittle.bench.race;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The first check of a script, counted from 1, that one solver calls sat and another unsat. A script's {@code :status} is
 * not consulted, so the race says that somebody is wrong, and not who.
 */
public record Disagreement(String script, int check, List<String> sayingSat, List<String> sayingUnsat) {
    public static List<Disagreement> among(List<Run> runs) {
        List<Disagreement> found = new ArrayList<>();
        Run.grouped(runs, Run::path).forEach((script, own) -> first(script, own).ifPresent(found::add));
        return found;
    }

    private static Optional<Disagreement> first(String script, List<Run> runs) {
        int checks = runs.stream().mapToInt(run -> run.answers().count()).max().orElse(0);
        for (int check = 0; check < checks; check++) {
            List<String> sat = saying(Answers.SAT, check, runs);
            List<String> unsat = saying(Answers.UNSAT, check, runs);
            if (!sat.isEmpty() && !unsat.isEmpty()) {
                return Optional.of(new Disagreement(script, check + 1, sat, unsat));
            }
        }
        return Optional.empty();
    }

    private static List<String> saying(char answer, int check, List<Run> runs) {
        return runs.stream()
                .filter(run -> run.answers().is(check, answer))
                .map(Run::solver)
                .toList();
    }

    public String describe() {
        return "DISAGREEMENT " + script + " check " + check + ": sat from " + String.join(", ", sayingSat)
                + "; unsat from " + String.join(", ", sayingUnsat);
    }
}
