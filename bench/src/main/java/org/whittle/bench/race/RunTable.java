package org.whittle.bench.race;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;

/** Runs as tab-separated text. */
public final class RunTable {
    static final String HEADER = "folder\tfile\tsolver\tverdict\tseconds\tlimit\tpeak_kib\tanswers";
    private static final int COLUMNS = 8;
    private static final String MISSING = "-";

    private RunTable() {}

    static String row(Run run) {
        return String.join(
                "\t",
                cell(run.folder()),
                cell(run.file()),
                cell(run.solver()),
                run.verdict().label(),
                String.format(Locale.ROOT, "%.6f", run.seconds()),
                Double.toString(run.limit()),
                run.peakKibibytes().isPresent()
                        ? Long.toString(run.peakKibibytes().getAsLong())
                        : MISSING,
                run.answers().count() > 0 ? run.answers().letters() : MISSING);
    }

    private static String cell(String text) {
        return text.replaceAll("[\t\r\n]", " ");
    }

    /** Later headers are skipped, so the tables of several races can be joined end to end. */
    public static List<Run> read(Path file) throws IOException {
        List<String> lines = Files.readAllLines(file);
        List<Run> runs = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            try {
                if (!line.isBlank() && !line.equals(HEADER)) {
                    runs.add(parse(line.split("\t", -1)));
                }
            } catch (IllegalArgumentException malformed) {
                throw new IOException(file + " line " + (i + 1) + ": " + malformed.getMessage(), malformed);
            }
        }
        if (runs.isEmpty()) {
            throw new IOException(file + " holds no runs");
        }
        return runs;
    }

    private static Run parse(String[] cells) {
        if (cells.length != COLUMNS) {
            throw new IllegalArgumentException("expected the columns " + HEADER.replace("\t", ", "));
        }
        return new Run(
                cells[0],
                cells[1],
                cells[2],
                Verdict.labelled(cells[3]),
                seconds(cells[4]),
                seconds(cells[5]),
                cells[6].equals(MISSING) ? OptionalLong.empty() : OptionalLong.of(Long.parseLong(cells[6])),
                new Answers(cells[7].equals(MISSING) ? "" : cells[7]));
    }

    private static double seconds(String cell) {
        double seconds = Double.parseDouble(cell);
        if (!Double.isFinite(seconds) || seconds < 0) {
            throw new IllegalArgumentException("'" + cell + "' is not a number of seconds");
        }
        return seconds;
    }
}
