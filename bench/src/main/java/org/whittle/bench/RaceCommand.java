package org.whittle.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.whittle.bench.plot.CactusPlot;
import org.whittle.bench.race.ColdSolver;
import org.whittle.bench.race.Contestant;
import org.whittle.bench.race.Disagreement;
import org.whittle.bench.race.Problem;
import org.whittle.bench.race.Race;
import org.whittle.bench.race.Run;
import org.whittle.bench.race.Scoreboard;
import org.whittle.bench.race.SolverCommand;
import org.whittle.bench.race.WarmWhittle;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "race", description = "Times solvers on SMT-LIB scripts, and compares their answers.")
final class RaceCommand extends Subcommand {
    @Parameters(arity = "1..*", paramLabel = "PATH", description = "Scripts, or folders to search for *.smt2.")
    List<Path> paths = new ArrayList<>();

    @Option(
            names = {"-s", "--solver"},
            paramLabel = "[NAME=]COMMAND",
            description = "A solver to start once for each script, with the script as its last argument.")
    List<SolverCommand> solvers = new ArrayList<>();

    @Option(names = "--warm", description = "Also run Whittle in this JVM, after one untimed pass over the scripts.")
    boolean warm;

    @Option(names = "--limit", paramLabel = "SECONDS", description = "For each script (default: ${DEFAULT-VALUE}).")
    double limit = 10;

    @Option(
            names = "--out",
            paramLabel = "FOLDER",
            description = "For runs.tsv and cactus.svg (default: ${DEFAULT-VALUE}).")
    Path folder = Path.of("target", "race");

    @Override
    public Integer call() throws IOException, InterruptedException {
        require(limit >= 0.001, "--limit must be at least 0.001");
        Race race = new Race(contestants(), problems(), Duration.ofMillis(Math.round(limit * 1000)), err());
        race.prepare();
        Files.createDirectories(folder);
        List<Run> runs;
        try (Writer table = Files.newBufferedWriter(folder.resolve("runs.tsv"))) {
            runs = race.run(table);
        }
        Files.writeString(folder.resolve("cactus.svg"), CactusPlot.draw(runs));
        err().println("wrote runs.tsv and cactus.svg in " + folder);

        Scoreboard.lines(runs).forEach(out()::println);
        List<Disagreement> disagreements = Disagreement.among(runs);
        disagreements.forEach(disagreement -> out().println(disagreement.describe()));
        return disagreements.isEmpty() ? BenchMain.SUCCEEDED : BenchMain.FAILED;
    }

    private List<Contestant> contestants() {
        List<Contestant> contestants = new ArrayList<>();
        solvers.forEach(command -> contestants.add(new ColdSolver(command)));
        if (warm) {
            contestants.add(new WarmWhittle());
        }
        require(!contestants.isEmpty(), "give a solver with --solver, or --warm");
        require(
                contestants.stream().map(Contestant::name).distinct().count() == contestants.size(),
                "two solvers have one name; tell them apart with NAME=COMMAND");
        return contestants;
    }

    private List<Problem> problems() throws IOException {
        List<Problem> problems = new ArrayList<>();
        for (Problem problem : Problem.under(paths)) {
            if (problem.checks() > 0) {
                problems.add(problem);
            } else {
                err().println("left out, since it has no check: " + problem.file());
            }
        }
        require(!problems.isEmpty(), "there is no script with a check in " + paths);
        return problems;
    }
}
