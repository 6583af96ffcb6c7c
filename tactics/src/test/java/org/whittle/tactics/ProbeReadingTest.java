package org.whittle.tactics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.whittle.tactics.Fixture.goal;
import static org.whittle.tactics.Fixture.skips;

import org.junit.jupiter.api.Test;

class ProbeReadingTest {
    private static String reason(String probe) {
        return skips(Tactics.parse("(when " + probe + " nnf)"), goal("(< x 1)", "p"))
                .get(0)
                .replace("nnf: ", "");
    }

    @Test
    void reasonHasOnlyTheFactsThatDecided() {
        assertEquals("the goal uses no arrays", reason("(and is-whole has-arrays has-reals)"));
        assertEquals("the goal uses no arrays, and the goal uses no reals", reason("(or has-arrays has-reals)"));
        assertEquals("the goal uses integers", reason("(not (or has-arrays has-integers))"));
        assertEquals(
                "the goal is the whole problem, and the goal has more than Booleans",
                reason("(=> is-whole is-propositional)"));
    }

    @Test
    void comparisonGivesTheNumberThatWasMeasured() {
        assertEquals("the number of assertions is 2, not at least 2.5", reason("(>= size 2.5)"));
        assertEquals("the number of assertions is 2, not above 3", reason("(< 3 size)"));
        assertEquals("the number of assertions is 2, which is at most 4", reason("(not (<= size 4))"));
        assertEquals("(* 2 size) is 4, not 5", reason("(= (* 2 size) 5)"));
    }

    @Test
    void probeIsMeasuredOnceForBothTheChoiceAndTheReason() {
        int[] calls = {0};
        Probe counting = goal -> calls[0]++;
        skips(Tactics.when(counting.and(counting), Tactics.nnf()), goal("p"));
        assertEquals(1, calls[0]);
    }
}
