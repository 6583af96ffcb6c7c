package org.whittle.tactics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.whittle.tactics.Fixture.apply;
import static org.whittle.tactics.Fixture.goal;
import static org.whittle.tactics.Fixture.skips;

import org.junit.jupiter.api.Test;
import org.whittle.tactics.internal.language.Z3Names;
import org.whittle.terms.smtlib.SExpression;
import org.whittle.terms.smtlib.SmtLibException;

class Z3NamesTest {
    private static String parsed(String text) {
        return Tactics.parse(text).toString();
    }

    private static String withOptions(String tactic, String options) {
        return Tactics.parse(
                        SExpression.parse(tactic),
                        SExpression.parse("(" + options + ")").items())
                .toString();
    }

    @Test
    void idleNameLeavesTheGoalAndSaysSo() {
        Goal input = goal("(and p p)");
        for (String name : Z3Names.IDLE) {
            assertEquals(name, parsed(name));
            assertEquals(input, Tactics.parse(name).apply(input));
            assertTrue(skips(Tactics.parse(name), input).get(0).endsWith("does nothing"));
        }
    }

    @Test
    void aliasTakesTheParametersOfItsTactic() {
        assertEquals("(using-params ctx-simplify :max-steps 5)", parsed("(! unit-subsume-simplify :MAX_STEPS 5)"));
        Z3Names.PROBES.forEach(
                (alias, probe) -> assertEquals("(fail-if " + probe + ")", parsed("(fail-if " + alias + ")")));
    }

    @Test
    void parameterThatOnlyTunesZ3IsIgnored() {
        assertEquals(
                "simplify",
                parsed("(using-params simplify :mul2concat true :max_steps 10 :arith.solver 2 :mode full)"));
        assertThrows(SmtLibException.class, () -> parsed("(using-params simplify :mul2concta true)"));
        assertThrows(SmtLibException.class, () -> parsed("(using-params simplify :airth.solver 2)"));
    }

    @Test
    void limitIsOnTheWholeTactic() {
        assertEquals(
                "(try-for-work (try-for (then nnf skip) 20) 9)", parsed("(! (then nnf skip) :timeout 20 :rlimit 9)"));
        assertEquals("nnf", parsed("(! nnf :timeout 4294967295 :rlimit 0)"));
        assertThrows(SmtLibException.class, () -> parsed("(! nnf :timeout soon)"));
    }

    @Test
    void optionsOfACommandCountAsParametersAndMayBeUnknown() {
        assertEquals(
                "(try-for (using-params solve-eqs :max-rounds 1) 7)",
                withOptions("solve-eqs", ":print false :bare :max_rounds 1 :timeout 7 :last"));
    }

    @Test
    void failIfUndecidedPassesOnlyAnEmptyOrFalseGoal() {
        Tactic decide = Tactics.parse("(then simplify fail-if-undecided)");
        assertEquals(0, apply(decide, goal("(or p (not p))")).size());
        assertTrue(apply(decide, goal("p", "(not p)")).isRefuted());
        assertTrue(decide.apply(goal("p")).failure().isDefined());
    }
}
