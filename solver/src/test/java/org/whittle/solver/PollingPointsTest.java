package org.whittle.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.whittle.solver.Formulas.core;
import static org.whittle.solver.Formulas.sat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.whittle.tactics.Tactic;
import org.whittle.tactics.Tactics;
import org.whittle.terms.Reason;
import org.whittle.terms.Term;
import org.whittle.terms.smtlib.Script;
import org.whittle.terms.smtlib.SmtLib;

/**
 * Stops a check at each of its polling points in turn, in each theory. An interrupt and a time limit are seen by the
 * same poll as a work limit, and only that can be aimed: the limits 0, 1, 2 and so on reach every poll that follows work.
 */
class PollingPointsTest {
    private static final Script DECLARATIONS = SmtLib.parseScript("""
            (declare-sort U 0)(declare-const u U)(declare-const v U)(declare-const w U)(declare-fun g (U) U)
            (declare-const x Int)(declare-const y Int)(declare-const z Int)(declare-fun f (Int) Int)
            (declare-const r Real)(declare-const s Real)(declare-const b (_ BitVec 3))(declare-const c (_ BitVec 3))
            (declare-const m (Array Int Int))(declare-const n (Array Int Int))
            (declare-const X (Set Int))(declare-const Y (Set Int))
            (declare-datatype Nat ((zero) (succ (pred Nat))))(declare-const i Nat)(declare-const j Nat)
            (define-fun-rec size ((k Nat)) Int (ite ((_ is zero) k) 0 (+ 1 (size (pred k)))))
            """);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (and (or (= u v) (= u w)) (distinct (g u) (g v)))            | (distinct (g u) (g w))
            (and (< 0 (+ (* 3 x) (* 5 y)) 3) (< 0 x 9) (< y 0))          | (= (+ x y) 9)
            (and (or (< (- x y) 0) (< (- x z) 0)) (< (- z x) 2))         | (and (< y x) (< z x))
            (and (< r s) (< (+ r s) 1.0) (or (> r 0.0) (> s 3.0)))       | (and (> r 1.0) (> s 0.0))
            (and (= (* x y) 6) (< 1 x y 4))                              | (= x 3)
            (and (= (bvmul b c) #b110) (bvult b c))                      | (= (bvand b c #b001) #b001)
            (and (= n (store m x 1)) (distinct (select n y) (select m y))) | (distinct (f x) (f y))
            (and (distinct i j zero) (distinct (succ i) j))              | (= i (succ (pred (pred i))) (succ i))
            (and (= (set.card (set.union X Y)) 2) (set.member x X))      | (> (set.card Y) 2)
            (= (size i) 1)                                               | (= i zero)
            """)
    void theNextCheckIsRightWhereverOneWasStopped(String satisfiable, String contradiction) {
        Term outer = DECLARATIONS.term(satisfiable);
        Term inner = DECLARATIONS.term(contradiction);
        for (Tactic pipeline : new Tactic[] {Tactics.standard(), Tactics.skip()}) {
            long limit = 0;
            while (isStoppedAt(limit, Solver.with(pipeline), outer, inner)) {
                limit++;
            }
            assertTrue(limit > 10, "the formula is too small to stop in many places");
        }
    }

    private static boolean isStoppedAt(long limit, Solver solver, Term outer, Term inner) {
        solver.add("outer", outer);
        boolean stopped = isStoppedAt(limit, solver, "sat");
        assertTrue(sat(solver.check()).model().bool(outer));
        solver.push();
        solver.add("inner", inner);
        stopped |= isStoppedAt(limit, solver, "unsat");
        assertTrue(core(solver.check()).names().contains("inner"));
        solver.pop();
        assertTrue(sat(solver.check()).model().bool(outer));
        return stopped;
    }

    private static boolean isStoppedAt(long limit, Solver solver, String answer) {
        Result result =
                solver.configure(Settings.defaults().withWorkLimit(limit)).check();
        solver.configure(Settings.defaults());
        if (result instanceof Unknown unknown) {
            assertEquals(Reason.WORK_LIMIT, unknown.reason());
            return true;
        }
        assertEquals(answer, result.toString());
        return false;
    }
}
