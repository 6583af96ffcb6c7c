package org.whittle.bench.race;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.Collectors;

/** One solver's result on one script. Times are in seconds. */
public record Run(
        String folder,
        String file,
        String solver,
        Verdict verdict,
        double seconds,
        double limit,
        OptionalLong peakKibibytes,
        Answers answers) {
    /** Groups keep the order of the runs, so solvers appear as the user listed them. */
    public static Map<String, List<Run>> grouped(List<Run> runs, Function<Run, String> key) {
        return runs.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }

    public boolean isSolved() {
        return verdict == Verdict.SOLVED;
    }

    String path() {
        return folder + "/" + file;
    }

    double par2() {
        return isSolved() ? seconds : 2 * limit;
    }
}
