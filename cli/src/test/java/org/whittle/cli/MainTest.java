package org.whittle.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class MainTest {
    private static final String SCRIPT = "(declare-const x Int)(assert (= (+ x 1) 3))(check-sat)(get-value (x))";

    private record Outcome(int status, String out, String err) {}

    private static Outcome run(String input, String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(
                arguments,
                new Console(
                        new ByteArrayInputStream(input.getBytes(UTF_8)),
                        out,
                        new PrintStream(err, true, UTF_8),
                        false));
        return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8).strip());
    }

    static List<Path> examples() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("../examples"))) {
            return files.filter(file -> file.toString().endsWith(".smt2"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void exampleGivesTheAnswersInItsComments(Path example) throws IOException {
        List<String> expected = Pattern.compile("; (sat|unsat)\\b")
                .matcher(Files.readString(example))
                .results()
                .map(match -> match.group(1))
                .toList();
        Outcome outcome = run("", "--check", example.toString());
        assertEquals(
                expected,
                outcome.out.lines().filter(line -> line.matches("\\w+")).toList());
        assertEquals(0, outcome.status, outcome.out);
    }

    @Test
    void trainingScriptFailsOnlyWhereItMeansTo() {
        List<String> errors = run("", "src/main/launcher/training.smt2")
                .out
                .lines()
                .filter(line -> line.startsWith("(error"))
                .toList();
        assertEquals(1, errors.size(), errors.toString());
        assertTrue(errors.get(0).contains("undeclared"));
    }

    @ParameterizedTest
    @CsvSource({
        "--check --seed 7 --timeout 60 --tactic skip",
        "--seed=7 --deadline=600 -",
        "-smt2 -in -T:600 -t:60000 smt.random_seed=3 model=true",
        "--lang smt2 --incremental --produce-models --lang=smt2.6",
        "--smt2 -T:0 -memory:512 -v:1 -nw",
        "--tlimit 600000 --rlimit-per=9000000 -s 3 --check-models --no-strict-parsing --nl-ext-tplanes --sets-ext"
    })
    void flagsOfWhittleZ3AndCvc5AreAccepted(String arguments) {
        assertEquals(new Outcome(0, "sat\n((x 2))\n", ""), run(SCRIPT, arguments.split(" ", -1)));
    }

    @Test
    void flagsReachTheScript() {
        assertEquals("250\nplain\n", run("(get-option :timeout)(echo \"plain\")", "-in", "-t:250").out);
        assertEquals("1\n2\n", run("(get-option :a)(get-option :b)", "--option=a=1", "--option=b=2", "-").out);
    }

    @Test
    void z3sFlagsForOutputAreHonoured() {
        assertEquals("sat\n(\n  (define-fun x () Int 2)\n)\n((x 2))\n", run(SCRIPT, "-model").out);
        assertEquals("success\n\"a\"\n", run("(push)(echo \"a\")", "SMTLIB2_COMPLIANT=true", "-in").out);
        Outcome counted = run(SCRIPT, "-in", "-st");
        assertTrue(
                counted.out.matches("(?s)sat.*\n\\(:.* :rlimit-count [1-9].*\\)\n") && counted.err.isEmpty(),
                counted.out);
        assertEquals(new Outcome(10, "s SATISFIABLE\nv -1 0\n", ""), run("p cnf 1 1 -1", "-in", "-dimacs"));
    }

    @Test
    void underZ3sNameTheDialectAndTheVersionAreZ3s() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Main.run(new String[0], console("(echo \"bare\")", out), true);
        Main.run(new String[] {"-version"}, console("", out), true);
        assertTrue(out.toString(UTF_8).matches("bare\nZ3 version [0-9.]+ .*Whittle.*\n"), out.toString(UTF_8));
    }

    private static Console console(String input, OutputStream out) {
        return new Console(new ByteArrayInputStream(input.getBytes(UTF_8)), out, System.err, false);
    }

    @Test
    void repliesAndDiagnosticsGoWhereTheScriptSays(@TempDir Path folder) throws IOException {
        Path log = Files.writeString(folder.resolve("log"), "earlier\n");
        Outcome outcome = run("""
                (echo "1") (set-option :regular-output-channel "stderr") (echo "2")
                (set-option :regular-output-channel "%s") (echo "3") (reset) (echo "4")
                (set-option :regular-output-channel "%s") (check-sat)
                (set-option :diagnostic-output-channel "%1$s")""".formatted(log, folder), "--stats");
        assertTrue(outcome.out.matches("\"1\"\n\"4\"\n\\(error .*cannot write to .*\nsat\n"), outcome.out);
        assertEquals("\"2\"", outcome.err);
        assertTrue(Files.readString(log).startsWith("earlier\n\"3\"\nchecks 1\n"), Files.readString(log));
    }

    @ParameterizedTest
    @CsvSource({"-, (check-sat)", "simplify, (check-sat)", "explain, (check-sat)", "--dimacs, p cnf 0 0"})
    void aFailedWriteIsNotBlamedOnTheInput(String argument, String input) throws IOException {
        OutputStream closed = OutputStream.nullOutputStream();
        closed.close();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Console console = new Console(
                new ByteArrayInputStream(input.getBytes(UTF_8)), closed, new PrintStream(err, true, UTF_8), false);
        assertEquals(1, Main.run(new String[] {argument}, console));
        assertEquals(
                "whittle: cannot write to standard output: Stream closed",
                err.toString(UTF_8).strip());
    }

    @Test
    void failedCommandGivesStatusOneAndTheScriptGoesOn() {
        assertEquals(
                new Outcome(1, "(error \"line 1 column 9: unknown symbol 'p'\")\nsat\n", ""),
                run("(assert p)(check-sat)"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            missing.smt2 | 1 | missing.smt2: no such file
            simplify src | 1 | src: is a folder
            --sead 1 | 2 | did you mean '--seed'?
            simplfy | 2 | did you mean 'simplify'?
            simplfy a.smt2 | 2 | did you mean 'simplify'?
            --seed x | 2 | --seed takes a whole number, not 'x'
            --timeout=-1 | 2 | --timeout takes a positive number of seconds
            --tactic simplfy | 2 | --tactic: line 1 column 1: unknown tactic 'simplfy'; did you mean 'simplify'?
            -t:soon | 2 | option :timeout is a numeral
            --tactic | 2 | Missing required parameter
            a.smt2 b.smt2 | 2 | b.smt2
            """)
    void misuseGetsOneLineOnStandardError(String arguments, int status, String message) {
        Outcome outcome = run("", arguments.split(" ", -1));
        assertEquals(new Outcome(status, "", outcome.err), outcome);
        assertTrue(outcome.err.contains(message) && !outcome.err.contains("\n"), outcome.err);
    }

    @Test
    void statisticsGoToStandardErrorAndSpanAReset() {
        Outcome outcome = run(SCRIPT + "(reset)" + SCRIPT, "--stats");
        assertEquals("sat\n((x 2))\n".repeat(2), outcome.out);
        assertTrue(outcome.err.lines().anyMatch("checks 2"::equals), outcome.err);
    }

    @Test
    void simplifyTakesItsTacticOnEitherSideOfItsName() {
        assertTrue(run(SCRIPT, "simplify").out.contains("(define-fun x () Int 2)"));
        assertFalse(run(SCRIPT, "simplify", "--tactic", "skip").out.contains("define-fun"));
        assertFalse(run(SCRIPT, "--tactic", "skip", "simplify").out.contains("define-fun"));
        assertEquals(1, run("(assert p)", "simplify").status);
    }

    @Test
    void explainShowsTacticsLaneAndWayBack() {
        Outcome outcome = run(
                "(declare-const y Int)" + SCRIPT + "(assert (= y (* 2 x)))(check-sat)(oops)",
                "explain",
                "--tactic",
                "(then simplify solve-eqs)");
        assertTrue(outcome.out.startsWith("Check 1: sat, from the incremental lane"), outcome.out);
        assertTrue(outcome.out.contains("eliminated x") && outcome.out.contains("equal  y := 4\n"), outcome.out);
        assertTrue(outcome.status == 1 && outcome.err.contains("unknown command 'oops'"), outcome.err);
    }

    @Test
    void usersSymbolsStayTextInThePage() {
        String page = run(SCRIPT.replace(" x", " |<script>&|").replace("(x)", "(1)"), "explain", "--html").out;
        assertTrue(page.contains("&lt;script&gt;&amp;") && page.endsWith("</html>\n"), page);
        assertFalse(page.contains("<script"));
    }

    @Test
    void helpVersionAndTacticsGoToStandardOutput() {
        assertTrue(run("", "--help").out.contains("--timeout"));
        assertTrue(run("", "-version").out.startsWith("Whittle "));
        assertTrue(run("", "tactics").out.contains("\n  solve-eqs "));
    }

    @Test
    void flagsThatWouldBeIgnoredAreWrongUsage(@TempDir Path folder) throws IOException {
        String dimacs =
                Files.writeString(folder.resolve("a.cnf"), "p cnf 1 1\n1 0\n").toString();
        assertEquals(2, run("", "--threads", "2", dimacs).status);
        assertEquals(10, run("", "--seed", "2", dimacs).status);
        assertEquals(2, run("(check-sat)", "--deadline", "5", "simplify").status);
        assertEquals(0, run("(check-sat)", "--timeout", "5", "simplify").status);
    }

    @Test
    void dimacsFileGivesTheStatusOfASatSolver(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("small.CNF");
        assertEquals(
                10, run("", Files.writeString(file, "p cnf 2 2\n1 2 0\n-1 0\n").toString()).status);
        assertEquals(
                20, run("", Files.writeString(file, "p cnf 1 2\n1 0\n-1 0\n").toString()).status);
        assertEquals(
                20,
                run(
                                "",
                                Files.writeString(folder.resolve("a.dimacs"), "p cnf 0 1 0")
                                        .toString())
                        .status);
        assertEquals(1, run("", Files.writeString(file, "p cnf 1 1\nx 0\n").toString()).status);
    }
}
