package org.whittle.solver.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.whittle.solver.backend.Outcome;
import org.whittle.terms.Assertion;
import org.whittle.terms.Budget;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.smtlib.Script;
import org.whittle.terms.smtlib.SmtLib;

class GivingUpTest {
    private final Script script = SmtLib.parseScript("""
            (declare-const n Int)
            (define-fun-rec count ((x Int)) Int (ite (<= x 0) 0 (+ 1 (count (- x 1)))))
            """);
    private final Engine engine = new Engine(0);

    private Outcome check(String... assumptions) {
        List<Assertion> assumed =
                Stream.of(assumptions).map(script::term).map(Assertion::input).toList();
        return engine.check(assumed, Budget.unlimited());
    }

    private long unfoldings() {
        Counters counters = new Counters();
        engine.report(counters);
        return counters.view().getOrDefault("recursion.unfoldings", 0L);
    }

    @Test
    void theCallsOfAnEarlierAssumptionAreNotUnfoldedFurther() {
        assertInstanceOf(Outcome.Satisfied.class, check("(= (count n) 2)"));
        assertInstanceOf(Outcome.Satisfied.class, check("(> n 100000)"));
    }

    @Test
    void anAssumptionThatReturnsKeepsItsUnfoldings() {
        assertInstanceOf(Outcome.Satisfied.class, check("(= (count n) 5)", "(= n 5)"));
        long before = unfoldings();
        assertInstanceOf(Outcome.Satisfied.class, check());
        assertInstanceOf(Outcome.Refuted.class, check("(= (count n) 5)", "(= n 4)"));
        assertEquals(before, unfoldings());
        assertInstanceOf(Outcome.Satisfied.class, check("(= (count n) 9)"));
    }

    @Test
    void argumentsWhoseCircuitsDoNotFitEndTheSearch() {
        EngineRun run = EngineRun.expect("unknown", """
                (declare-const a (_ BitVec 900000)) (declare-const b (_ BitVec 900000))
                (declare-fun p ((_ BitVec 900000)) Bool)
                (assert (p (bvshl a b))) (assert (not (p (bvshl b a))))
                """);
        assertTrue(run.count("engine.final-checks") < 100);
    }

    @Test
    void eachCheckOnOneBudgetGetsItsOwnRoundsForProducts() {
        Script products = SmtLib.parseScript("(declare-const x Int)(declare-const y Int)");
        Budget shared = Budget.unlimited();
        for (int factor = 2; factor < 60; factor++) {
            String wrong = "(and (= x %d) (= y 3) (= (* x y) 1))".formatted(factor);
            assertInstanceOf(
                    Outcome.Refuted.class, engine.check(List.of(Assertion.input(products.term(wrong))), shared), wrong);
        }
    }
}
