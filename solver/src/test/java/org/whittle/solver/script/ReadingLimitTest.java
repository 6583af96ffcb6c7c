package org.whittle.solver.script;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.whittle.solver.Settings;
import org.whittle.solver.Solver;
import org.whittle.tactics.Tactics;
import org.whittle.terms.smtlib.SmtLibException;

class ReadingLimitTest {
    private static final String LATE = "the time limit was reached while this command was read";

    /** Any work is late under it, so no test depends on how fast the machine is. */
    private static final Settings HURRIED = Settings.defaults().withTimeLimit(Duration.ofNanos(1));

    private static final String DEEP = "(not ".repeat(200_000) + "p" + ")".repeat(200_000);

    /** Reads under the limit, and checks without one. */
    private static String run(String script) {
        return Interpreter.of(() -> Solver.create().configure(HURRIED))
                .around((solver, check) -> {
                    solver.configure(Settings.defaults());
                    var result = check.get();
                    solver.configure(HURRIED);
                    return result;
                })
                .run("(declare-const p Bool)(declare-fun f (Bool) Bool)\n" + script)
                .replaceAll("\\(error \"line \\d+ column \\d+: " + LATE + "\"\\)", "late");
    }

    @Test
    void ordinaryCommandsAreNeverLate() {
        assertEquals("sat\n", run("(assert (or p (f p)))".repeat(30_000) + "(check-sat)"));
    }

    @Test
    void aLostAssertionRulesOutSatButNotUnsatUntilItsScopeCloses() {
        assertEquals(
                "late\nunknown\n(:reason-unknown timeout)\nunsat\nunknown\nsat\n",
                run("""
                (push) (assert %s) (check-sat) (get-info :reason-unknown)
                (push) (assert (and p (not p))) (check-sat) (pop) (check-sat) (pop) (check-sat)
                """.formatted(DEEP)).replace("\"", ""));
    }

    @Test
    void aLostDefinitionRulesOutBothAnswers() {
        String hidden = "(push)(define-fun abs ((x Int)) Int (ite " + DEEP + " x x))";
        assertEquals(
                "late\nunknown\nsat\n",
                run(hidden + "(declare-const n Int)(assert (< (abs n) 0))(check-sat)(pop)(check-sat)"));
    }

    @Test
    void aLostGlobalDefinitionIsMissedUntilAFullReset() {
        String global = "(set-option :global-declarations true)(push)(define-fun q () Bool " + DEEP + ")(pop)";
        assertEquals(
                "late\nunknown\nunknown\nsat\n",
                run(global + "(check-sat)(reset-assertions)(check-sat)(reset)(check-sat)"));
    }

    @Test
    void aLateAssumptionEndsOnlyItsCheck() {
        assertEquals("unknown\nsat\n", run("(check-sat-assuming (" + DEEP + "))(check-sat)"));
    }

    @Test
    void definitionsThatDoubleAreStopped() {
        for (String body : new String[] {"(f x)", "(or (f x) (forall ((y Bool)) (f y)))"}) {
            StringBuilder script = new StringBuilder("(define-fun d0 ((x Bool)) Bool " + body + ")");
            for (int i = 1; i < 40; i++) {
                script.append("(define-fun d%d ((x Bool)) Bool (d%d (d%d x)))".formatted(i, i - 1, i - 1));
            }
            String replies = run(script + "(check-sat)(reset)(check-sat)");
            assertEquals(
                    "late unknown sat",
                    replies.replaceAll("\\(error.*\n", "").strip().replace('\n', ' '));
        }
    }

    @Test
    void simplifyingEndsAtTheLateCommand() {
        byte[] script = ("(declare-const p Bool)\n(assert " + DEEP + ")").getBytes(UTF_8);
        SmtLibException late = assertThrows(
                SmtLibException.class,
                () -> ScriptSimplifier.simplify(
                        new ByteArrayInputStream(script), Tactics.skip(), HURRIED, new StringBuilder()));
        assertEquals("line 2 column 1: " + LATE, late.getMessage());
    }
}
