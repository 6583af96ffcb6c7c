package org.whittle.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.whittle.bench.race.Run;
import org.whittle.bench.race.RunTable;
import org.whittle.bench.race.Verdict;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the fake solvers are shell scripts")
class RaceCommandTest {
    private static final String SAT_THEN_UNSAT =
            "(declare-const p Bool) (assert p) (check-sat) (assert (not p)) (check-sat)";

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    private String fake(String name, String commands) throws IOException {
        return "--solver=" + name + "=sh '" + write(name + ".sh", commands) + "'";
    }

    private Invocation race(Object... arguments) {
        return Invocation.of(Stream.concat(Stream.of("race", "--out", folder), Stream.of(arguments))
                .toArray());
    }

    private List<Run> runs() throws IOException {
        return RunTable.read(folder.resolve("runs.tsv"));
    }

    @Test
    void onlyADefiniteAnswerToEveryCheckSolvesAScript() throws IOException {
        Invocation race = race(
                write("two.smt2", SAT_THEN_UNSAT),
                fake("right", "echo sat; echo unsat; echo '(error \"no model\")'; exit 1"),
                fake("unsure", "echo sat; echo unknown"),
                fake("crashing", "echo sat; exit 139"),
                fake("confused", "echo '(error \"what?\")'; echo sat; echo sat"),
                "--warm");
        assertEquals(BenchMain.SUCCEEDED, race.status(), race::toString);
        assertEquals(
                List.of(Verdict.SOLVED, Verdict.UNKNOWN, Verdict.ERROR, Verdict.ERROR, Verdict.SOLVED),
                runs().stream().map(Run::verdict).toList());
    }

    @Test
    void scoresAreGivenForEachFolderAndInTotal() throws IOException {
        Path first = write("all/a/one.smt2", "(check-sat)");
        write("all/a/two.smt2", "(check-sat)");
        write("all/a/notes.txt", "(check-sat)");
        write("all/b/three.smt2", "(check-sat)");
        write("all/b/idle.smt2", "(assert true)");
        Invocation race = race(folder.resolve("all"), first, fake("unsure", "echo unknown"), "--limit", 30);
        assertTrue(race.out().contains("all/a unsure 0/2 120.00"), race::toString);
        assertTrue(race.out().contains("all/b unsure 0/1 60.00"), race::toString);
        assertTrue(race.out().contains("total unsure 0/3 180.00"), race::toString);
        assertTrue(race.err().contains("has no check: " + folder.resolve("all/b/idle.smt2")), race::toString);
    }

    @Test
    void aDisagreementIsNamedAndFailsTheRace() throws IOException {
        Invocation race = race(write("two.smt2", SAT_THEN_UNSAT), fake("eager", "echo sat; echo sat"), "--warm");
        assertEquals(BenchMain.FAILED, race.status());
        assertTrue(race.out().contains("two.smt2 check 2: sat from eager; unsat from whittle (warm)"), race::toString);
    }

    @Test
    void theStatusOfAScriptIsNotConsulted() throws IOException {
        Invocation race = race(write("one.smt2", "(set-info :status unsat) (check-sat)"), fake("eager", "echo sat"));
        assertEquals(BenchMain.SUCCEEDED, race.status());
        assertTrue(runs().get(0).isSolved());
    }

    @Test
    void aSolverAndItsChildrenAreKilledAtTheLimit() throws Exception {
        String slow = fake("slow", "case $1 in *hard.smt2) sleep 600 & echo $! >\"$1.pid\"; wait;; esac");
        race(write("hard.smt2", "(check-sat)"), slow, "--limit", 1);
        assertEquals(Verdict.TIMEOUT, runs().get(0).verdict());
        long child =
                Long.parseLong(Files.readString(folder.resolve("hard.smt2.pid")).strip());
        // A dead process that nobody has reaped still has a handle, but no command.
        for (int tries = 0; tries < 600 && commandOf(child).isPresent(); tries++) {
            TimeUnit.MILLISECONDS.sleep(50);
        }
        assertFalse(commandOf(child).isPresent());
    }

    private static Optional<String> commandOf(long pid) {
        return ProcessHandle.of(pid).flatMap(process -> process.info().command());
    }

    @Test
    void theWarmLimitEndsTheWholeScript() throws IOException {
        String factoring = """
                (declare-const p (_ BitVec 64)) (declare-const q (_ BitVec 64))
                (assert (= (bvmul ((_ zero_extend 64) p) ((_ zero_extend 64) q))
                           (_ bv170141183460469231731687303715884105727 128)))
                """;
        race(write("hard.smt2", factoring + "(check-sat)".repeat(1000)), "--warm", "--limit", 0.2);
        assertEquals(Verdict.TIMEOUT, runs().get(0).verdict());
        assertTrue(runs().get(0).answers().letters().length() <= 1);
    }

    @Test
    void aSavedRaceGivesTheSamePlotAndScores() throws IOException {
        Invocation race = race(write("one.smt2", "(check-sat)"), fake("eager", "echo sat"), fake("mute", ""), "--warm");
        Invocation plot = Invocation.of("plot", folder.resolve("runs.tsv"), folder.resolve("again.svg"));
        assertEquals(race.out(), plot.out());
        assertEquals(Files.readString(folder.resolve("cactus.svg")), Files.readString(folder.resolve("again.svg")));
    }

    @Test
    void wrongUsageIsExplained() throws IOException {
        Path script = write("one.smt2", "(check-sat)");
        assertRefused("give a solver", race(script));
        assertRefused("--limit", race(script, "--warm", "--limit", 0));
        assertRefused("no such file", race(folder.resolve("absent"), "--warm"));
        assertRefused("absent", race(script, "-s", "'" + folder.resolve("absent") + "'"));
        assertRefused("one name", race(script, fake("twin", ""), fake("twin", "")));
        assertRefused("line 1: expected the columns", Invocation.of("plot", script, folder.resolve("plot.svg")));
    }

    private static void assertRefused(String message, Invocation invocation) {
        assertEquals(BenchMain.WRONG_USAGE, invocation.status(), invocation::toString);
        assertTrue(invocation.err().contains(message), invocation::toString);
    }
}
