package org.whittle.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;
import org.whittle.solver.Result;
import org.whittle.solver.Solver;
import org.whittle.solver.Trace;
import org.whittle.solver.internal.trace.TraceReport;
import org.whittle.solver.script.CheckWrapper;

/** {@code whittle explain [FILE]}: runs a script, and prints each check's trace in place of the replies. */
final class Explain implements CheckWrapper {
    private final Console console;
    private final boolean html;
    private int checks;

    private Explain(Console console, boolean html) {
        this.console = console;
        this.html = html;
    }

    static Flag[] flags() {
        return new Flag[] {Flag.HTML, Flag.TACTIC, Flag.RULES, Flag.CHECK, Flag.CHECK_PROOFS, Flag.TIMEOUT, Flag.SEED};
    }

    static int run(Request invocation, Console console) {
        ErrorReplies errors = new ErrorReplies(console);
        try (InputStream input = invocation.open(console)) {
            Explain explain = new Explain(console, invocation.html);
            console.print(invocation.html ? TracePage.opening(invocation.inputName()) : "");
            boolean succeeded = invocation
                    .interpreter(invocation::newSolver)
                    .around(explain)
                    .run(input, errors);
            console.print(invocation.html ? TracePage.CLOSING : "");
            if (explain.checks == 0) {
                return console.fail(invocation.inputName() + ": there is no check to explain");
            }
            return succeeded ? Main.SUCCEEDED : Main.FAILED;
        } catch (IOException broken) {
            return console.fail(invocation.describe(broken));
        }
    }

    @Override
    public Result run(Solver solver, Supplier<Result> check) {
        Trace trace = Trace.of(solver, check);
        String title = "Check " + ++checks + ": ";
        try {
            console.print(
                    html ? TracePage.section(title, new TraceReport(trace)) : (checks > 1 ? "\n" : "") + title + trace);
        } catch (IOException closed) {
            throw new UncheckedIOException(closed);
        }
        return trace.result();
    }

    /** Drops a script's replies, but for the errors, which go to standard error. */
    private static final class ErrorReplies extends ByteArrayOutputStream {
        private final Console console;

        ErrorReplies(Console console) {
            this.console = console;
        }

        @Override
        public void flush() {
            toString(StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> line.startsWith("(error "))
                    .forEach(console.err()::println);
            reset();
        }
    }
}
