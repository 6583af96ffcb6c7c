package org.whittle.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.whittle.bench.measure.RoundTripTimer;
import org.whittle.bench.race.SolverCommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "round-trip",
        description = "Times push, check and pop on a small query, warm and beside other solvers.")
final class RoundTripCommand extends Subcommand {
    @Option(
            names = {"-s", "--solver"},
            paramLabel = "[NAME=]COMMAND",
            description = "A solver that gets the same commands in a file.")
    List<SolverCommand> solvers = new ArrayList<>();

    @Option(names = "--trips", paramLabel = "N", description = "Round trips in a pass (default: ${DEFAULT-VALUE}).")
    int trips = 100_000;

    @Option(names = "--passes", paramLabel = "N", description = "Timed passes (default: ${DEFAULT-VALUE}).")
    int passes = 5;

    @Override
    public Integer call() throws IOException, InterruptedException {
        require(trips > 1, "--trips must be at least 2");
        require(passes > 0, "--passes must be positive");
        RoundTripTimer timer = new RoundTripTimer(trips, passes);
        try {
            double own = timer.throughApi();
            print("whittle (warm, Java API)", own, own);
            print("whittle (warm, script)", timer.throughInterpreter(), own);
            for (SolverCommand solver : solvers) {
                print(solver.name(), timer.fromFile(solver), own);
            }
            return BenchMain.SUCCEEDED;
        } catch (RoundTripTimer.WrongAnswersException wrong) {
            err().println("bench: " + wrong.getMessage());
            return BenchMain.FAILED;
        }
    }

    private void print(String name, double seconds, double own) {
        out().printf(Locale.ROOT, "%9.1f us per round trip  %6.2fx  %s%n", seconds * 1e6, seconds / own, name);
    }
}
