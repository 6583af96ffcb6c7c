package org.whittle.terms;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class BudgetTest {
    @Test
    void workLimitIsExact() {
        Budget budget = Budget.unlimited().limitedTo(5000);
        for (int i = 0; i < 5000; i++) {
            budget.spend(1);
        }
        assertEquals(
                Reason.WORK_LIMIT,
                assertThrows(Budget.Exhausted.class, () -> budget.spend(1)).reason());
    }

    @Test
    void partCountsInTheWholeAndStopsAlone() {
        Budget whole = Budget.unlimited().limitedTo(100);
        Budget part = whole.limitedTo(10);
        assertSame(
                part, assertThrows(Budget.Exhausted.class, () -> part.spend(11)).budget());
        assertEquals(89, whole.remaining());
        assertFalse(whole.isExhausted());
    }

    @Test
    void graceLetsAStepEndButNoNewOneBegin() {
        Budget turn = Budget.unlimited().limitedTo(10, 5);
        turn.spend(15);
        assertTrue(turn.isExhausted());
        assertThrows(Budget.Exhausted.class, () -> turn.spend(1));
    }

    @Test
    void endOfTheWholeIsNotTakenForTheEndOfAPart() {
        Budget whole = Budget.unlimited().limitedTo(10);
        assertSame(
                whole,
                assertThrows(Budget.Exhausted.class, () -> whole.limitedTo(5).spend(11))
                        .budget());
    }

    @Test
    void interruptAndTimeLimitReachOtherThreadsBudgets() {
        Budget whole = Budget.unlimited();
        Budget other = whole.forAnotherThread();
        whole.interrupt();
        assertEquals(
                Reason.INTERRUPTED,
                assertThrows(Budget.Exhausted.class, () -> other.spend(1)).reason());
        Budget late = Budget.unlimited().limitedTo(Duration.ZERO).forAnotherThread();
        assertEquals(
                Reason.TIMEOUT,
                assertThrows(Budget.Exhausted.class, () -> late.spend(1)).reason());
    }
}
