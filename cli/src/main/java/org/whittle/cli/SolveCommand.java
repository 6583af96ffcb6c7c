package org.whittle.cli;

import java.io.BufferedWriter;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.EnumSet;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.Settings;
import org.whittle.solver.Solver;
import org.whittle.solver.internal.Dimacs;
import org.whittle.solver.internal.QuantifierStatistics;
import org.whittle.solver.internal.Z3Statistics;
import org.whittle.solver.script.Interpreter;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.internal.smtlib.Encodings;

/** {@code whittle [FILE]}: runs a script or a DIMACS file. */
final class SolveCommand implements Supplier<Solver> {
    private final Request request;
    private final Console console;
    private final Counters counters = new Counters();
    private @Nullable Solver solver;
    private boolean answering;

    SolveCommand(Request request, Console console) {
        this.request = request;
        this.console = console;
    }

    static Flag[] flags() {
        return EnumSet.complementOf(EnumSet.of(Flag.HTML)).toArray(new Flag[0]);
    }

    int run() {
        long start = System.nanoTime();
        Thread alarm = request.deadline == null ? null : startAlarm(request.deadline);
        try (InputStream input = request.open(console);
                CheckWatcher watcher = new CheckWatcher(console);
                Redirections channels = new Redirections(console)) {
            int status = request.isDimacs() ? runDimacs(input) : runScript(input, watcher, channels);
            if (request.statistics) {
                printStatistics(System.nanoTime() - start, channels);
            }
            return status;
        } catch (IOException broken) {
            return console.fail(request.describe(broken));
        } finally {
            if (alarm != null) {
                alarm.interrupt();
            }
        }
    }

    private int runDimacs(InputStream input) throws IOException {
        request.allowOnly(
                "a DIMACS file",
                Flag.TIMEOUT,
                Flag.DEADLINE,
                Flag.SEED,
                Flag.STATS,
                Flag.DIMACS,
                Flag.DIALECT,
                Flag.PROOF);
        OutputStream answer = new FilterOutputStream(console.out()) {
            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                beginAnswer();
                out.write(bytes, offset, length);
            }
        };
        Writer output = new BufferedWriter(new OutputStreamWriter(answer, StandardCharsets.UTF_8));
        Settings settings = request.settings;
        try (Writer proof = request.proofFile == null
                ? null
                : new BufferedWriter(new OutputStreamWriter(
                        WorkingFolder.write(request.proofFile, false), StandardCharsets.UTF_8))) {
            return Dimacs.run(Encodings.utf8(input), output, proof, settings.seed(), settings.newBudget(), counters);
        }
    }

    /** A DIMACS file has one answer, so the deadline must not add a second. */
    private synchronized void beginAnswer() {
        answering = true;
    }

    private int runScript(InputStream input, CheckWatcher watcher, Redirections channels) throws IOException {
        if (request.proofFile != null) {
            throw new IllegalArgumentException("--proof applies to a DIMACS file; a script asks with (get-proof)");
        }
        Interpreter interpreter = request.interpreter(this).around(watcher).withChannels(channels);
        try {
            boolean succeeded = request.readsStandardInput()
                    ? interpreter.converse(input, console.out())
                    : interpreter.run(input, console.out());
            return succeeded ? Main.SUCCEEDED : Main.FAILED;
        } catch (CheckWatcher.Stopped stopped) {
            console.print(stopped.getMessage() + "\n");
            // Nobody asked for these, so they must not go among the replies.
            request.inZ3Dialect &= request.statistics;
            request.statistics = true;
            return Main.INTERRUPTED;
        }
    }

    /** The solver for the start of the script, or for what follows a reset. */
    @Override
    public Solver get() {
        collectStatistics();
        solver = request.newSolver();
        return solver;
    }

    private void collectStatistics() {
        if (solver != null && request.statistics) {
            solver.statistics().counts().forEach(counters::add);
        }
    }

    private void printStatistics(long nanos, Redirections channels) throws IOException {
        collectStatistics();
        if (request.inZ3Dialect && !request.isDimacs()) {
            console.print(Z3Statistics.format(counters.view(), nanos) + "\n");
            return;
        }
        counters.add("milliseconds", nanos / 1_000_000);
        StringBuilder lines = new StringBuilder();
        for (Map.Entry<String, Long> count : counters.view().entrySet()) {
            if (!QuantifierStatistics.isTabulated(count.getKey())) {
                lines.append(count.getKey())
                        .append(' ')
                        .append(count.getValue())
                        .append('\n');
            }
        }
        lines.append(QuantifierStatistics.table(counters.view()));
        channels.printDiagnostics(lines.toString());
    }

    private Thread startAlarm(Duration deadline) {
        Thread alarm = new Thread(() -> {
            try {
                Thread.sleep(deadline.toMillis());
                endAtDeadline();
            } catch (InterruptedException finishedInTime) {
                // There is nothing left to end.
            }
        });
        alarm.setDaemon(true);
        alarm.start();
        return alarm;
    }

    /** Ends the run wherever it is, even in a wait for input, and says so as Z3 or a SAT solver does. */
    private synchronized void endAtDeadline() {
        try {
            console.print(!request.isDimacs() ? "timeout\n" : answering ? "" : "c timeout\ns UNKNOWN\n");
            if (request.inZ3Dialect) {
                // Without these words Why3 reports a crash, unless the process has been busy for nearly all the time.
                console.fail("interrupted by timeout");
            }
        } catch (IOException closed) {
            console.fail("timeout");
        }
        console.control().halt(Main.FAILED);
    }
}
