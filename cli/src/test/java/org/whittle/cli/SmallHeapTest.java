package org.whittle.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Memory really runs out here, in a JVM of its own. */
class SmallHeapTest {
    private static final String MEMOUT = "unknown (:reason-unknown memout)";
    private static final String CHECK = "(check-sat)(get-info :reason-unknown)";
    private static final String START = "(declare-const x Int)(declare-fun f (Int) Int)(assert (< 0 (f x) x))(push)\n";
    private static final String END = "\n(pop)(check-sat)(assert (< x 2))(check-sat)";

    @TempDir
    private Path folder;

    /** The output on one line, with each run of errors about memory as the word {@code error}. */
    private String run(String name, String input) throws IOException, InterruptedException {
        Path file = Files.writeString(folder.resolve(name), input);
        Path output = folder.resolve("output");
        Process child = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx16m",
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        file.toString())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            assertTrue(child.waitFor(5, TimeUnit.MINUTES), "the child hangs");
        } finally {
            child.destroyForcibly();
        }
        return Files.readString(output)
                .replaceAll("(?:\\(error \"line \\d+ column \\d+: memory ran out[^\n]*+\n)++", "error\n")
                .replace("\"", "")
                .strip()
                .replace('\n', ' ');
    }

    private String runInAScope(String commands) throws IOException, InterruptedException {
        return run("script.smt2", START + commands + END);
    }

    private static String joined(int count, IntFunction<String> part) {
        return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining());
    }

    @Test
    void aCheckThatDoesNotFitLosesNothing() throws Exception {
        String declarations = joined(3000, i -> "(declare-const y" + i + " Int)");
        String hard = joined(2999, i -> "(assert (< (f y%d) (f (f y%d)) (* 3 y%d)))".formatted(i + 1, i, i + 1));
        assertEquals(MEMOUT + " sat unsat", runInAScope(declarations + hard + CHECK));
    }

    @Test
    void aTermThatDoesNotFitIsAnErrorAndRulesOutSat() throws Exception {
        String deep = "(f ".repeat(500_000) + "x" + ")".repeat(500_000);
        assertEquals(
                MEMOUT + " error " + MEMOUT + " unsat sat unsat",
                runInAScope("(check-sat (< 0 " + deep + "))(get-info :reason-unknown)(assert (< 0 " + deep + "))"
                        + CHECK + "(assert (< x 0))(check-sat)"));
    }

    @Test
    void aTokenThatDoesNotFitIsNotReadAsCommands() throws Exception {
        String text = ")(exit)(".repeat(1_200_000);
        assertEquals(
                "error sat sat unsat",
                runInAScope("(set-info :source |" + text + "|)(echo \"" + text + "\")(check-sat)"));
    }

    @Test
    void aScriptThatFillsTheHeapGoesOnAfterItsPop() throws Exception {
        String many = joined(2500, i -> "(declare-const " + "y".repeat(4000) + i + " Int)\n");
        assertEquals("error " + MEMOUT + " sat unsat", runInAScope(many + CHECK));
    }

    @Test
    void aDimacsFileThatDoesNotFitIsUnknown() throws Exception {
        String clauses = joined(200_000, i -> (2 * i + 1) + " " + (2 * i + 2) + " 0\n");
        assertEquals("c memory ran out s UNKNOWN", run("wide.cnf", "p cnf 400000 200000\n" + clauses));
    }
}
