package org.whittle.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.vavr.collection.List;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.whittle.solver.Sat;
import org.whittle.solver.Settings;
import org.whittle.solver.Solver;
import org.whittle.solver.Unknown;
import org.whittle.solver.Unsat;
import org.whittle.tactics.Tactics;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.smtlib.Script;
import org.whittle.terms.smtlib.SmtLib;

/** Runs the pipeline in front of a child process, which is Whittle itself. */
class BackendTest {
    private static final Script SCRIPT = SmtLib.parseScript("""
            (declare-sort U 0)(declare-fun h (U) U)(declare-const u U)(declare-const a (Array U Int))
            (declare-datatype List ((nil) (cons (head Int) (tail List))))(declare-const l List)
            (declare-const x Int)(declare-const y Int)(declare-const z Int)(declare-fun f (Int) Int)
            """);

    private final Solver solver = Solver.create();

    @AfterEach
    void endTheChild() {
        solver.close();
    }

    private static Term term(String text) {
        return SCRIPT.term(text);
    }

    private void useChild(Class<?> main, String... arguments) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classes = System.getProperty("java.class.path");
        List<String> command = List.of(java, "-XX:TieredStopAtLevel=1", "-cp", classes, main.getName())
                .appendAll(List.of(arguments));
        solver.configure(Settings.defaults().withModelChecking(true).withBackend(command.toJavaArray(String[]::new)));
    }

    @Test
    void modelsAndCoresAreLiftedThroughScopes() {
        useChild(Main.class);
        solver.add("step", term("(= x (+ y 1))"));
        solver.add(term("(and (< (select a (h u)) (select a u) (f y) (f z) (div y 0)) (= (head l) 3) (= l nil))"));
        Sat first = assertInstanceOf(Sat.class, solver.check());
        Term outer = Terms.and(solver.assertions());
        solver.push();
        solver.add("idle", term("(< 7 (f y) 9)"));
        Unsat unsat = assertInstanceOf(Unsat.class, solver.check(term("(= x (+ z 1))")));
        assertTrue(unsat.core().names().contains("step"));
        assertEquals(List.of(term("(= x (+ z 1))")), unsat.core().assumptions());
        solver.pop();
        assertInstanceOf(Sat.class, solver.check(term("(= (f y) 20)")));
        assertTrue(first.model().bool(outer));
        assertTrue(solver.statistics().count("backend.processes") > 0);
    }

    @Test
    void aChildThatConfirmsEachCommandAndIsAskedItsNameStillAnswers() {
        useChild(Main.class, "--print-success");
        solver.add(term("(< (f x) (sbv_to_int ((_ int_to_bv 4) (f y))) (f z) (- 2))"));
        assertInstanceOf(Sat.class, solver.check());
    }

    @Test
    void forksShareOneChildWhichClosingEnds() throws Exception {
        useChild(Main.class);
        List<ProcessHandle> others = List.ofAll(ProcessHandle.current().children());
        solver.add(term("(< x (f x) (f y) y)"));
        Sat sat;
        List<ProcessHandle> children;
        try (Solver fork = solver.fork()) {
            assertInstanceOf(Unsat.class, solver.check(term("(< y x)")));
            sat = assertInstanceOf(Sat.class, fork.check());
            children = List.ofAll(ProcessHandle.current().children()).removeAll(others);
        }
        assertEquals(1, children.size());
        children.head().onExit().get(20, TimeUnit.SECONDS);
        assertTrue(sat.model().bool(solver.assertions().head()));
    }

    @Test
    void valuesThatBreakAnAssertionAreNoModel(@TempDir Path folder) throws Exception {
        Path child = Files.writeString(folder.resolve("child"), """
                while read -r line; do
                    case $line in
                        '(check-sat'*) echo sat ;;
                        '(get-value'*) echo '((x 0) (y 0))' ;;
                    esac
                done
                """);
        try (Solver plain = Solver.with(Tactics.skip())) {
            plain.configure(Settings.defaults().withBackend("sh", child.toString()));
            plain.add(term("(< x y)"));
            Sat sat = assertInstanceOf(Sat.class, plain.check());
            String problem = assertThrows(RuntimeException.class, sat::model).getMessage();
            assertTrue(problem.contains("one of its assertions is false"), problem);
        }
    }

    @Test
    void aCommandThatDoesNotExistGivesUnknown(@TempDir Path folder) {
        solver.configure(
                Settings.defaults().withBackend(folder.resolve("absent").toString()));
        solver.add(term("(< x (f x) y (f y) (f z) x)"));
        String reason = assertInstanceOf(Unknown.class, solver.check()).reason().message();
        assertTrue(reason.contains("could not be started"), reason);
    }

    @ParameterizedTest
    @CsvSource({"die, ended without an answer", "perhaps, replied perhaps", "hang, interrupted"})
    void aFaultyChildGivesUnknownAndIsEndedAndReplaced(String fault, String reason, @TempDir Path folder)
            throws Exception {
        Path marker = Files.createFile(folder.resolve("pid"));
        useChild(FaultyChild.class, fault, marker.toString());
        solver.add(term("(and (< (f x) (f y)) (<= x y) (<= y z) (<= z x))"));
        CompletableFuture<Void> interrupting = CompletableFuture.runAsync(() -> {
            while (fault.equals("hang") && marker.toFile().length() == 0) {
                LockSupport.parkNanos(10_000_000);
            }
            if (fault.equals("hang")) {
                solver.interrupt();
            }
        });
        String given = assertInstanceOf(Unknown.class, solver.check()).reason().message();
        interrupting.join();
        assertTrue(given.contains(reason), given);
        for (ProcessHandle child : ProcessHandle.of(Long.parseLong(Files.readString(marker))).stream()
                .toList()) {
            child.onExit().get(20, TimeUnit.SECONDS);
        }
        assertInstanceOf(Unsat.class, solver.check());
    }
}
