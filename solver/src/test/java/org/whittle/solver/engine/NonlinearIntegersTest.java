package org.whittle.solver.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.whittle.solver.engine.EngineRun.expect;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.whittle.solver.Sat;
import org.whittle.solver.Settings;
import org.whittle.solver.Solver;
import org.whittle.solver.Unknown;
import org.whittle.tactics.Tactics;
import org.whittle.terms.model.Model;
import org.whittle.terms.smtlib.Script;
import org.whittle.terms.smtlib.SmtLib;

/** Products and divisions of unbounded integers, and each technique on a problem that calls for it. */
class NonlinearIntegersTest {
    private static final String DECLARED = """
            (declare-const x Int) (declare-const y Int) (declare-const z Int) (declare-const u Int)
            (declare-fun f (Int) Int) (declare-const a (Array Int Int))
            (declare-datatype Box ((box (inside Int)))) (declare-const b Box)
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sat   | (and (> y 1) (= (div x y) 3))
            sat   | (and (= x (* 2 (mod x x))) (= x 0))
            unsat | (and (= x (* 2 (mod x x))) (distinct x 0))
            sat   | (and (= y 0) (= (div x y) 5) (= (mod x y) (- 7)))
            unsat | (and (= y z 0) (distinct (div x y) (div x z)))
            unsat | (= (* x x) 2)
            unsat | (distinct (f (* (+ x y) (- x y))) (f (- (* x x) (* y y))))
            unsat | (and (distinct (select a (* x y)) (select a x)) (<= 1 y 1))
            sat   | (and (= b (box (* x y))) (= (* (inside b) (inside b)) 36) (< 1 x y))
            unsat | (and (forall ((i Int)) (= (f i) (* i i))) (< (f x) x))
            """)
    void decides(String answer, String formula) {
        expect(answer, DECLARED + "(assert " + formula + ")");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lemmas.product-sign          | unsat | (and (> x 0) (< y 0) (>= (* x y) 0))
            lemmas.fixed-factor          | unsat | (and (= x 3) (> y 0) (= (* x y) (+ (* 3 y) 1)))
            lemmas.product-magnitude     | unsat | (and (> x 0) (> y 0) (< 0 (* x y) x))
            lemmas.product-interval      | unsat | (and (<= 2 x 10) (<= 2 y 10) (> (* x y) 100))
            lemmas.product-envelope      | unsat | (and (>= x 5) (>= y 5) (< (* x y) (- (* 5 (+ x y)) 25)))
            lemmas.product-monotonicity  | unsat | (and (< 0 x z) (< 0 y u) (> (* x y) (* z u)))
            lemmas.division-monotonicity | unsat | (and (<= x z x) (<= y u y) (> y 0) (distinct (mod x y) (mod z u)))
            lemmas.combined-equations    | unsat | (and (= (* x y) z) (= (* y u) 7) (distinct (* z u) (* 7 x)))
            lemmas.atom-multiple         | unsat | (and (> x 0) (> y 0) (> z 0) (< (* x y) u) (> (* x y z) (* u z)))
            lemmas.tangent-plane         | sat   | (and (< 1000 (* x y) 1010) (< 1 x y))
            lemmas.factor-cases          | unsat | (and (= (* x y) 1009) (< 1 x y))
            arith.nonlinear-repairs      | sat   | (and (> x 2) (> y 2) (= (* x y) (+ z 100)) (= (mod z 7) 0))
            arith.domain-models          | sat   | (= (+ (* x x x) (* y y y) (* z z z)) 29)
            """)
    void techniqueTakesPart(String counter, String answer, String formula) {
        assertTrue(expect(answer, DECLARED + "(assert " + formula + ")").count(counter) > 0, counter);
    }

    @Test
    void problemThatCannotBeDecidedEndsAtItsLimit() {
        Script script = SmtLib.parseScript(DECLARED);
        Solver solver = Solver.create().configure(Settings.defaults().withWorkLimit(1_000_000));
        solver.push();
        solver.add(script.term("(= (+ (* x x x) (* y y y) (* z z z)) 33)"));
        assertInstanceOf(Unknown.class, solver.check());
        solver.pop();
        assertInstanceOf(Sat.class, solver.check(script.term("(= (* x x x) 27)")));
    }

    @Test
    void wordsLeaveNoProductToArithmeticAndTheModelIsLifted() {
        Script script = SmtLib.parseScript(DECLARED);
        Solver solver = Solver.with(Tactics.parse("nla2bv"));
        solver.add(script.term("(and (<= (- 100) x (- 2)) (<= 2 y 100) (= (* x y) (- 5183)) (< (+ x y) 0))"));
        Model model = assertInstanceOf(Sat.class, solver.check()).model();
        assertEquals(
                List.of(-73, 71),
                List.of(
                        model.integer(script.term("x")).intValue(),
                        model.integer(script.term("y")).intValue()));
        assertEquals(2, solver.statistics().count("nia2bv.replaced"));
        assertEquals(0, solver.statistics().count("arith.nonlinear-rounds"));
    }
}
