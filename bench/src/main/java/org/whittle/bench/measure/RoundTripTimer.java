package org.whittle.bench.measure;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.whittle.bench.race.Answers;
import org.whittle.bench.race.Attempt;
import org.whittle.bench.race.ColdSolver;
import org.whittle.bench.race.ScratchFile;
import org.whittle.bench.race.SolverCommand;
import org.whittle.bench.workload.SmallQueries;
import org.whittle.solver.Solver;
import org.whittle.solver.script.Interpreter;

/** Times {@link SmallQueries}. Each figure is seconds per round trip in the median pass, and every answer is checked. */
public final class RoundTripTimer {
    private static final Duration PASS_LIMIT = Duration.ofMinutes(5);

    private final int trips;
    private final int passes;
    private final SmallQueries queries;

    public RoundTripTimer(int trips, int passes) {
        this.trips = trips;
        this.passes = passes;
        this.queries = new SmallQueries(trips);
    }

    /** Includes building each query's terms. */
    public double throughApi() throws WrongAnswersException {
        return warm(() -> {
            Solver solver = SmallQueries.newSolver();
            StringBuilder letters = new StringBuilder(trips);
            for (int trip = 0; trip < trips; trip++) {
                letters.append(Answers.letter(queries.ask(solver, trip)));
            }
            return new Answers(letters.toString());
        });
    }

    /** Includes parsing the commands and printing the replies. */
    public double throughInterpreter() throws WrongAnswersException {
        String script = queries.script(trips);
        return warm(() -> Answers.in(Interpreter.create().run(script)));
    }

    /** As many untimed passes come first. */
    private double warm(Supplier<Answers> pass) throws WrongAnswersException {
        double[] seconds = new double[2 * passes];
        for (int i = 0; i < seconds.length; i++) {
            long started = System.nanoTime();
            Answers answers = pass.get();
            seconds[i] = (System.nanoTime() - started) / 1e9;
            verify("whittle", answers, trips);
        }
        return median(Arrays.copyOfRange(seconds, passes, seconds.length)) / trips;
    }

    /** A run with one round trip is subtracted, so that neither start-up nor setting up the first check counts. */
    public double fromFile(SolverCommand command) throws IOException, InterruptedException, WrongAnswersException {
        ColdSolver solver = new ColdSolver(command);
        solver.prepare(List.of(), PASS_LIMIT);
        return (cold(solver, trips) - cold(solver, 1)) / (trips - 1);
    }

    private double cold(ColdSolver solver, int count) throws IOException, InterruptedException, WrongAnswersException {
        try (ScratchFile script = new ScratchFile(".smt2")) {
            Files.writeString(script.path, queries.script(count));
            double[] seconds = new double[passes];
            for (int i = 0; i < passes; i++) {
                Attempt attempt = solver.attempt(script.path, PASS_LIMIT);
                verify(solver.name(), attempt.answers(), count);
                seconds[i] = attempt.seconds();
            }
            return median(seconds);
        }
    }

    private void verify(String solver, Answers answers, int count) throws WrongAnswersException {
        for (int trip = 0; trip < count; trip++) {
            if (!answers.is(trip, queries.isSatisfiable(trip) ? Answers.SAT : Answers.UNSAT)) {
                throw new WrongAnswersException(solver + " gave no answer or a wrong one in round trip " + (trip + 1));
            }
        }
    }

    private static double median(double[] values) {
        Arrays.sort(values);
        return values[values.length / 2];
    }

    /** A time means nothing if the answers were not right. */
    public static final class WrongAnswersException extends Exception {
        private static final long serialVersionUID = 1;

        WrongAnswersException(String message) {
            super(message);
        }
    }
}
