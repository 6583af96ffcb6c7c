package org.whittle.bench.race;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A script, and the number of answers that it asks for. */
public record Problem(Path file, int checks) {
    /** The files themselves, and the {@code .smt2} files at any depth in the folders, each once. */
    public static List<Problem> under(List<Path> paths) throws IOException {
        List<Problem> problems = new ArrayList<>();
        Set<Path> seen = new HashSet<>();
        for (Path path : paths) {
            for (Path file : Files.isDirectory(path) ? scriptsIn(path) : List.of(path)) {
                if (seen.add(file.toRealPath())) {
                    // Every byte is a character of this encoding, and only ASCII ones matter.
                    String script = Files.readString(file, StandardCharsets.ISO_8859_1);
                    problems.add(new Problem(file, CheckCounter.count(script)));
                }
            }
        }
        return problems;
    }

    private static List<Path> scriptsIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            return files.filter(file -> file.toString().endsWith(".smt2") && Files.isRegularFile(file))
                    .sorted()
                    .toList();
        } catch (UncheckedIOException unreadable) {
            throw new IOException("cannot search " + folder + ": " + unreadable.getMessage(), unreadable);
        }
    }

    String folder() {
        Path parent = file.getParent();
        return parent == null ? "." : parent.toString();
    }
}
