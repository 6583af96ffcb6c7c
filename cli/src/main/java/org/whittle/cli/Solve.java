package org.whittle.cli;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.EnumSet;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.Settings;
import org.whittle.solver.Solver;
import org.whittle.solver.internal.Dimacs;
import org.whittle.solver.script.Interpreter;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.internal.smtlib.Encodings;

/** {@code whittle [FILE]}: runs a script or a DIMACS file. */
final class Solve implements Supplier<Solver> {
    private final Invocation invocation;
    private final Console console;
    private final Counters counters = new Counters();
    private @Nullable Solver solver;

    Solve(Invocation invocation, Console console) {
        this.invocation = invocation;
        this.console = console;
    }

    static Flag[] flags() {
        return EnumSet.complementOf(EnumSet.of(Flag.HTML)).toArray(new Flag[0]);
    }

    int run() {
        long start = System.nanoTime();
        Thread alarm = invocation.deadline == null ? null : startAlarm(invocation.deadline);
        try (InputStream input = invocation.open(console);
                Watcher watcher = new Watcher(console)) {
            int status = invocation.isDimacs() ? runDimacs(input) : runScript(input, watcher);
            if (invocation.statistics) {
                printStatistics(System.nanoTime() - start);
            }
            return status;
        } catch (IOException broken) {
            return console.fail(invocation.inputName() + ": " + broken.getMessage());
        } finally {
            if (alarm != null) {
                alarm.interrupt();
            }
        }
    }

    private int runDimacs(InputStream input) throws IOException {
        invocation.allowOnly("a DIMACS file", Flag.TIMEOUT, Flag.DEADLINE, Flag.SEED, Flag.STATS);
        PrintStream output = new PrintStream(new BufferedOutputStream(console.out()), false, StandardCharsets.UTF_8);
        Settings settings = invocation.settings;
        return Dimacs.run(Encodings.utf8(input), output, settings.seed(), settings.newBudget(), counters);
    }

    private int runScript(InputStream input, Watcher watcher) throws IOException {
        Interpreter interpreter = invocation.interpreter(this).around(watcher);
        try {
            boolean succeeded = invocation.readsStandardInput()
                    ? interpreter.converse(input, console.out())
                    : interpreter.run(input, console.out());
            return succeeded ? Main.SUCCEEDED : Main.FAILED;
        } catch (Watcher.Stopped stopped) {
            console.print(stopped.getMessage() + "\n");
            invocation.statistics = true;
            return Main.INTERRUPTED;
        }
    }

    /** The solver for the start of the script, or for what follows a reset. */
    @Override
    public Solver get() {
        collectStatistics();
        solver = invocation.newSolver();
        return solver;
    }

    private void collectStatistics() {
        if (solver != null && invocation.statistics) {
            solver.statistics().counts().forEach(counters::add);
        }
    }

    private void printStatistics(long nanos) {
        collectStatistics();
        counters.add("milliseconds", nanos / 1_000_000);
        for (Map.Entry<String, Long> count : counters.view().entrySet()) {
            console.err().println(count.getKey() + " " + count.getValue());
        }
    }

    /** Ends the process wherever it is, even in a wait for input, and says so as Z3 does. */
    private Thread startAlarm(Duration deadline) {
        Thread alarm = new Thread(() -> {
            try {
                Thread.sleep(deadline.toMillis());
                console.print("timeout\n");
            } catch (InterruptedException finishedInTime) {
                return;
            } catch (IOException closed) {
                console.fail("timeout");
            }
            // Halting skips the hook that ends a backend's processes.
            ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
            Runtime.getRuntime().halt(Main.FAILED);
        });
        alarm.setDaemon(true);
        alarm.start();
        return alarm;
    }
}
