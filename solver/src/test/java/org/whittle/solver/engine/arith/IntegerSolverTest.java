package org.whittle.solver.engine.arith;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

/** Each technique fires on a problem that suits it, and the answer is right. */
class IntegerSolverTest {
    private static void assertFires(String counter, String answer, String... formulas) {
        assertTrue(ArithmeticRun.of(formulas).expect(answer).count(counter) > 0, counter);
    }

    @Test
    void boundsAreRoundedByTheGcd() {
        ArithmeticRun session = ArithmeticRun.of("(< 0 (- (* 6 x) (* 9 y)) 3)").expect("unsat");
        assertTrue(session.count("pivots") + session.count("branches") == 0);
    }

    @Test
    void patchingRepairsOneRow() {
        assertFires("patches", "sat", "(= (+ (* 1001 x) (* 1003 y)) 1)");
    }

    @Test
    void gcdTestRefutesARowThatMissesItsInterval() {
        assertFires("gcd-conflicts", "unsat", "(= (+ (* 6 x) (* 9 y) z) 0)", "(<= 1 z 2)");
    }

    @Test
    void equationsWithoutWholeSolutionConflict() {
        assertFires(
                "diophantine-conflicts",
                "unsat",
                "(= (+ (* 2 x) (* 3 z) (* 5 u) (* 7 v)) 0)",
                "(= (+ (* 2 y) (* 5 z) (* 3 u) (* 11 v)) 1)");
    }

    @Test
    void equationsTightenBounds() {
        assertFires("tightened-bounds", "unsat", "(= (* 5 z) (* 7 u))", "(<= 1 (+ (* 7 x) (* 14 y) z) 6)");
    }

    @Test
    void wideRegionHoldsACube() {
        assertFires(
                "cubes",
                "sat",
                "(<= 487 (+ (* 84 x) (* (- 4) y) (* (- 99) z) (* (- 10) u) (* 4 v)) 787)",
                "(<= 1949 (+ (* (- 28) x) (* 5 y) (* (- 70) z) (* 77 u) (* 41 v)) 2249)",
                "(<= 765 (+ (* (- 90) x) (* 41 y) (* 58 z) (* (- 22) u) (* (- 75) v)) 1065)",
                "(<= 604 (+ (* 40 x) (* 32 y) (* (- 13) z) (* 49 u) (* (- 24) v)) 904)");
    }

    @Test
    void unboundedPrismWithoutWholePointsEndsByCutsAndBoundedBranches() {
        ArithmeticRun session = ArithmeticRun.of("""
                (let ((s (+ x (* 3 z) (* 5 u))) (t (+ y (* 7 z) (* (- 2) u))))
                  (and (<= 27 (+ (* 11 s) (* 13 t)) 45) (<= (- 10) (- (* 7 s) (* 9 t)) 4)))
                """).expect("unsat");
        assertTrue(session.count("gomory-cuts") > 0);
        assertTrue(session.count("proof-branches") > 0);
        assertTrue(session.count("bounded-branches") > 0);
    }

    @Test
    void directionsThatOnlySeveralBoundsTogetherConfineAreFound() {
        ArithmeticRun.of(
                        "(<= (+ (* 91 x) (* (- 36) y) (* 45 z) (* 18 u) (* (- 16) v)) 77)",
                        "(<= (+ (* (- 75) x) (* 32 y) (* (- 40) z) (* (- 16) u) (* 26 v)) (- 85))",
                        "(<= (+ (* (- 16) x) (* 4 y) (* (- 5) z) (* (- 2) u) (* (- 10) v)) 14)")
                .expect("unsat");
    }

    @Test
    void wordSizedRemaindersAreExact() {
        String word = "115792089237316195423570985008687907853269984665640564039457584007913129639936";
        ArithmeticRun.of("(<= 0 x " + word + ")", "(= (mod (* 3 x) " + word + ") 1)")
                .expect("sat")
                .add("(= (mod x 2) 0)")
                .expect("unsat");
    }

    @Test
    void realsAndIntegersMix() {
        ArithmeticRun.of("(< 0 a 1)", "(= (+ (* 3 x) a) (* 2.5 y))")
                .expect("sat")
                .add("(is_int (* 0.5 y))")
                .expect("unsat");
    }
}
