package org.whittle.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.whittle.solver.Solver;
import org.whittle.solver.script.Interpreter;

class CheckWatcherTest {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private final Console console =
            new Console(InputStream.nullInputStream(), out, new PrintStream(err, true, UTF_8), false);

    @Test
    void stoppingEndsTheScriptWithTheAnswerUnknown() {
        try (CheckWatcher watcher = new CheckWatcher(console)) {
            Interpreter endless = Interpreter.of(() -> Solver.with(goal -> {
                new Thread(watcher::stopCheck).start();
                while (true) {
                    goal.budget().spend(1);
                }
            }));
            byte[] script = "(echo \"a\")(declare-const p Bool)(assert p)(check-sat)(echo \"b\")".getBytes(UTF_8);
            CheckWatcher.Stopped stopped = assertThrows(CheckWatcher.Stopped.class, () -> endless.around(watcher)
                    .run(new ByteArrayInputStream(script), out));
            assertEquals("unknown", stopped.getMessage());
            assertEquals("\"a\"\n", out.toString(UTF_8));
        }
    }

    @Test
    void progressIsShownOnlyDuringACheckAndThenErased() {
        long later = System.nanoTime() + Duration.ofHours(1).toNanos();
        try (CheckWatcher watcher = new CheckWatcher(console)) {
            Solver solver = Solver.create();
            watcher.run(solver, () -> {
                watcher.showProgress(later);
                return solver.check();
            });
            watcher.showProgress(later);
        }
        assertEquals(
                "\rcheck 1: N s; Ctrl-C stops it\r\033[K", err.toString(UTF_8).replaceAll("\\d+ s", "N s"));
    }
}
