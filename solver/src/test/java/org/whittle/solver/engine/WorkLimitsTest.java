package org.whittle.solver.engine;

import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.whittle.solver.backend.Outcome;
import org.whittle.terms.Assertion;
import org.whittle.terms.Budget;
import org.whittle.terms.smtlib.SmtLib;

/** Long steps look at the budget as they go. Time limits and interrupts are polled at the same places as work limits. */
class WorkLimitsTest {
    private static void stopsNear(long limit, String text) {
        Engine engine = new Engine(0);
        SmtLib.parseScript(text).assertions().map(Assertion::input).forEach(engine::add);
        Budget budget = Budget.unlimited().limitedTo(limit);
        assertInstanceOf(Outcome.Undecided.class, engine.check(List.of(), budget));
        assertTrue(budget.spent() < limit * 3 / 2, () -> "spent " + budget.spent());
    }

    @Test
    void tracingManyReadsThroughALongChainOfStoresStops() {
        StringBuilder text = new StringBuilder("(declare-const a0 (Array Int Int))");
        for (int i = 1; i <= 3000; i++) {
            text.append("(define-fun a%d () (Array Int Int) (store a%d %d 0))".formatted(i, i - 1, i));
        }
        for (int i = 1; i <= 3000; i++) {
            text.append("(assert (= (select a3000 %d) 1))".formatted(i));
        }
        stopsNear(500_000, text.toString());
    }

    @Test
    void listingTheElementsOfLargeSetsStops() {
        stopsNear(200_000, """
                (declare-datatype Box ((box (content Int))))
                (declare-const s (Set Box))
                (assert (= (set.card s) 90000))
                """);
    }
}
