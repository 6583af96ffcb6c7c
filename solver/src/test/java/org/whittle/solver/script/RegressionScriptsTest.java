package org.whittle.solver.script;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.whittle.solver.Settings;
import org.whittle.solver.Solver;
import org.whittle.tactics.Tactics;

/** Runs each script in {@code regressions}, whose README gives the format. {@code -Dregressions=TEXT} picks by path. */
class RegressionScriptsTest {
    private static final Path FOLDER = Path.of("src/test/resources/regressions");

    /** The work limit turns a search that would not end into a wrong reply. */
    private static final Settings SETTINGS =
            Settings.defaults().withModelChecking(true).withWorkLimit(50_000_000);

    @TestFactory
    List<DynamicTest> eachScriptGetsTheRepliesThatItStates() throws IOException {
        try (Stream<Path> files = Files.walk(FOLDER)) {
            List<DynamicTest> tests = files.filter(file -> file.toString().endsWith(".smt2"))
                    .filter(file -> file.toString().contains(System.getProperty("regressions", "")))
                    .sorted()
                    .map(file -> dynamicTest(FOLDER.relativize(file).toString(), file.toUri(), () -> run(file)))
                    .toList();
            assertFalse(tests.isEmpty(), "no script was found");
            return tests;
        }
    }

    private static void run(Path file) throws IOException {
        String script = Files.readString(file);
        String expected = oneLine(String.join(" ", comments("=>", script)));
        assertFalse(expected.isEmpty(), file + " states no reply");
        List<String> pipelines = comments("tactic:", script);
        for (String pipeline : pipelines.isEmpty() ? List.of("standard", "skip") : pipelines) {
            Interpreter interpreter =
                    Interpreter.of(() -> Solver.with(Tactics.parse(pipeline)).configure(SETTINGS));
            boolean asZ3 = comments("dialect:", script).contains("z3");
            String replies = oneLine((asZ3 ? interpreter.inZ3Dialect() : interpreter).run(script));
            if (!withGaps(expected).matcher(replies).matches()) {
                assertEquals(expected, replies, file + " with the pipeline " + pipeline);
            }
        }
    }

    /** The rest of each comment that begins with the marker. */
    private static List<String> comments(String marker, String script) {
        return Pattern.compile("; " + marker + " (.*)")
                .matcher(script)
                .results()
                .map(comment -> comment.group(1).strip())
                .toList();
    }

    private static String oneLine(String text) {
        return text.strip().replaceAll("\\s+", " ");
    }

    /** A gap stays inside one string, so that it cannot swallow the replies between two errors. */
    private static Pattern withGaps(String expected) {
        return Pattern.compile(Arrays.stream(expected.split(Pattern.quote("..."), -1))
                .map(Pattern::quote)
                .collect(Collectors.joining("[^\"]*")));
    }
}
