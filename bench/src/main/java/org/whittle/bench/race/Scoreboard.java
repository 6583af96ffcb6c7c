package org.whittle.bench.race;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Sums up a race for each folder and in total. */
public final class Scoreboard {
    private static final List<String> HEADINGS =
            List.of("folder", "solver", "solved", "PAR-2", "median MiB", "max MiB");
    private static final int TEXT_COLUMNS = 2;

    private Scoreboard() {}

    public static List<String> lines(List<Run> runs) {
        List<List<String>> rows = new ArrayList<>(List.of(HEADINGS));
        Run.grouped(runs, Run::folder).forEach((folder, own) -> rows.addAll(scores(folder, own)));
        rows.addAll(scores("total", runs));
        return rows.stream().map(row -> aligned(row, rows)).toList();
    }

    private static List<List<String>> scores(String title, List<Run> runs) {
        List<List<String>> rows = new ArrayList<>();
        Run.grouped(runs, Run::solver).forEach((solver, own) -> {
            long[] peaks = own.stream()
                    .flatMapToLong(run -> run.peakKibibytes().stream())
                    .sorted()
                    .toArray();
            rows.add(List.of(
                    title,
                    solver,
                    own.stream().filter(Run::isSolved).count() + "/" + own.size(),
                    String.format(
                            Locale.ROOT,
                            "%.2f",
                            own.stream().mapToDouble(Run::par2).sum()),
                    mebibytes(peaks, peaks.length / 2),
                    mebibytes(peaks, peaks.length - 1)));
        });
        return rows;
    }

    private static String mebibytes(long[] kibibytes, int position) {
        return kibibytes.length == 0 ? "-" : Long.toString(Math.round(kibibytes[position] / 1024.0));
    }

    private static String aligned(List<String> row, List<List<String>> rows) {
        List<String> cells = new ArrayList<>();
        for (int column = 0; column < row.size(); column++) {
            String cell = row.get(column);
            String padding = " ".repeat(width(column, rows) - cell.length());
            cells.add(column < TEXT_COLUMNS ? cell + padding : padding + cell);
        }
        return String.join("  ", cells);
    }

    private static int width(int column, List<List<String>> rows) {
        return rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(0);
    }
}
