package org.whittle.bench.race;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;

/**
 * The peak resident memory of a process, from GNU time. The kernel tells only a process's parent, and Java does not pass
 * it on. Polling would miss the peak of a short run, and take processor time from the solver.
 */
final class PeakMemory {
    private static final Optional<String> GNU_TIME =
            Stream.of("time", "gtime").filter(PeakMemory::isGnuTime).findFirst();

    private PeakMemory() {}

    private static boolean isGnuTime(String program) {
        try {
            Process process = new ProcessBuilder(program, "--version")
                    .redirectErrorStream(true)
                    .start();
            process.getOutputStream().close();
            return new String(process.getInputStream().readAllBytes(), StandardCharsets.ISO_8859_1).contains("GNU");
        } catch (IOException missing) {
            return false;
        }
    }

    static boolean isAvailable() {
        return GNU_TIME.isPresent();
    }

    /** The command, made to leave its figure in the report where that is possible. */
    static List<String> measuring(List<String> command, Path report) {
        List<String> words = new ArrayList<>();
        GNU_TIME.ifPresent(time -> words.addAll(List.of(time, "-f", "%M", "-o", report.toString(), "--")));
        words.addAll(command);
        return words;
    }

    /** In KiB. A remark on how the process ended may come before the figure. */
    static OptionalLong read(Path report) throws IOException {
        return Files.readAllLines(report, StandardCharsets.ISO_8859_1).stream()
                .filter(line -> line.matches("\\d+"))
                .mapToLong(Long::parseLong)
                .findFirst();
    }
}
