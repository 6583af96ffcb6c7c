package org.whittle.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the fake solvers are Unix tools")
class RoundTripCommandTest {
    /** Reads each query's two numbers, and knows when they fit. */
    private static final String ORACLE =
            "oracle=awk -F '[ )]+' '/>= x/ { a = $4 } /[+] y z/ { print 3 * a <= $6 ? \"sat\" : \"unsat\" }'";

    @Test
    void eachWayOfAskingGetsALine() {
        Invocation timing = Invocation.of("round-trip", "--trips", 50, "--passes", 1, "-s", ORACLE);
        assertEquals(BenchMain.SUCCEEDED, timing.status(), timing::toString);
        assertEquals(
                3,
                timing.out()
                        .lines()
                        .filter(line -> line.contains("per round trip"))
                        .count());
    }

    @Test
    void aSolverThatAnswersWronglyGetsNoTime() {
        Invocation timing =
                Invocation.of("round-trip", "--trips", 50, "--passes", 1, "-s", "eager=sed -n s/.check-sat./sat/p");
        assertEquals(BenchMain.FAILED, timing.status());
        assertTrue(timing.err().contains("eager gave no answer or a wrong one"), timing::toString);
    }
}
