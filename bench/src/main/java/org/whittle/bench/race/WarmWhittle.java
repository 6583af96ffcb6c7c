package org.whittle.bench.race;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.whittle.solver.Result;
import org.whittle.solver.Settings;
import org.whittle.solver.Solver;
import org.whittle.solver.script.Interpreter;

/** Whittle in this JVM, as a long-lived program has it: compiled code is kept, and each script gets a new solver. */
public final class WarmWhittle implements Contestant {
    @Override
    public String name() {
        return "whittle (warm)";
    }

    @Override
    public void prepare(List<Problem> problems, Duration limit) throws IOException {
        for (Problem problem : problems) {
            attempt(problem.file(), limit);
        }
    }

    @Override
    public Attempt attempt(Path script, Duration limit) throws IOException {
        // The last script's garbage is not this one's cost.
        System.gc();
        ByteArrayOutputStream replies = new ByteArrayOutputStream();
        long started = System.nanoTime();
        long deadline = started + limit.toNanos();
        Interpreter interpreter = Interpreter.of(
                        () -> Solver.create().configure(Settings.defaults().withTimeLimit(limit)))
                .around((solver, check) -> checkBefore(deadline, solver, check));
        try (InputStream input = Files.newInputStream(script)) {
            interpreter.run(input, replies);
        } catch (OutOfTime expected) {
            // The answers so far still count when solvers are compared.
        }
        long nanos = System.nanoTime() - started;
        Answers answers = Answers.in(replies.toString(StandardCharsets.UTF_8));
        return new Attempt(answers, nanos / 1e9, nanos >= limit.toNanos(), OptionalLong.empty());
    }

    /** A solver's limit is for each check, and the race's is for the whole script. */
    private static Result checkBefore(long deadline, Solver solver, Supplier<Result> check) {
        Duration left = Duration.ofNanos(deadline - System.nanoTime());
        if (left.isNegative() || left.isZero()) {
            throw new UncheckedIOException(new OutOfTime());
        }
        Settings settings = solver.settings();
        if (!settings.timeLimit().exists(own -> own.compareTo(left) < 0)) {
            solver.configure(settings.withTimeLimit(left));
        }
        return check.get();
    }

    /** The interpreter reports any other kind of exception as an error, and goes on. */
    private static final class OutOfTime extends IOException {
        private static final long serialVersionUID = 1;
    }
}
