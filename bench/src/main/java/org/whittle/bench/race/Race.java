package org.whittle.bench.race;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Runs every contestant on every problem, one at a time. Contestants take turns on each problem, so that a slow spell of
 * the machine falls on all of them.
 */
public record Race(List<Contestant> contestants, List<Problem> problems, Duration limit, PrintWriter progress) {
    public void prepare() throws IOException, InterruptedException {
        for (Contestant contestant : contestants) {
            progress.println("preparing " + contestant.name());
            contestant.prepare(problems, limit);
        }
    }

    /** Each run reaches the table at once, so a race that is cut short can still be plotted. */
    public List<Run> run(Writer table) throws IOException, InterruptedException {
        List<Run> runs = new ArrayList<>();
        table.write(RunTable.HEADER + "\n");
        for (Problem problem : problems) {
            for (Contestant contestant : contestants) {
                Run run = run(contestant, problem);
                runs.add(run);
                table.write(RunTable.row(run) + "\n");
                table.flush();
                progress.printf(
                        Locale.ROOT,
                        "%-8s %7.2f  %s  %s%n",
                        run.verdict().label(),
                        run.seconds(),
                        run.solver(),
                        run.path());
            }
        }
        return runs;
    }

    private Run run(Contestant contestant, Problem problem) throws IOException, InterruptedException {
        Attempt attempt = contestant.attempt(problem.file(), limit);
        return new Run(
                problem.folder(),
                String.valueOf(problem.file().getFileName()),
                contestant.name(),
                Verdict.of(attempt, problem),
                // Rounded as the table rounds it, so that a saved race gives the same scores and plot.
                Math.round(attempt.seconds() * 1e6) / 1e6,
                limit.toMillis() / 1e3,
                attempt.peakKibibytes(),
                attempt.answers());
    }
}
