package org.whittle.bench.race;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The texts that a race reads: scripts, replies, solver commands and memory reports. */
class ReadingTest {
    @Test
    void onlyCommandsBeforeTheExitCountAsChecks() {
        assertEquals(3, CheckCounter.count("""
                ; (check-sat)
                (set-info :source |) (check-sat)|) (echo "a "") (check-sat)") (assert (check-sat x))
                (check-sat) ( check-sat-assuming (p)) (; why
                check-sat-using smt)
                (exit) (check-sat)"""));
    }

    @Test
    void answersAreWholeLinesBeforeTheFirstError() {
        assertEquals(
                "su?",
                Answers.in("success\nsat\r\n((sat true))\nunsat\nunknown\n(error \"x\")\nsat\n")
                        .letters());
    }

    @Test
    void aCommandHasQuotedWordsAndPerhapsAName() {
        assertEquals(
                new SolverCommand("mine", List.of("my solver", "--tactic=(then a b)", "")),
                SolverCommand.parse("mine='my solver'  --tactic=\"(then a b)\" ''"));
        assertEquals("solver seed=1", SolverCommand.parse("solver seed=1").name());
        assertThrows(IllegalArgumentException.class, () -> SolverCommand.parse("name="));
        assertThrows(IllegalArgumentException.class, () -> SolverCommand.parse("solver 'open"));
    }

    @Test
    void peakMemoryFollowsAnyRemarkOrIsMissing(@TempDir Path folder) throws IOException {
        Path report = folder.resolve("report");
        assertEquals(
                OptionalLong.of(2048),
                PeakMemory.read(Files.writeString(report, "Command terminated by signal 9\n2048\n")));
        assertEquals(OptionalLong.empty(), PeakMemory.read(Files.writeString(report, "")));
    }
}
