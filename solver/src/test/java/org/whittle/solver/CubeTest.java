package org.whittle.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.vavr.collection.Seq;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.whittle.tactics.Goal;
import org.whittle.tactics.TacticParameters;
import org.whittle.tactics.Tactics;
import org.whittle.terms.Assertion;
import org.whittle.terms.model.Model;
import org.whittle.terms.smtlib.Script;
import org.whittle.terms.smtlib.SmtLib;

class CubeTest {
    private static final Script PROBLEM = SmtLib.parseScript("""
            (declare-const p Bool) (declare-const q Bool) (declare-const r Bool)
            (declare-const x Int) (declare-const y Int) (declare-const z Int)
            (assert (= z (+ x y)))
            (assert (or p (< x 0) (> y 9))) (assert (or (not p) (> x 3) q)) (assert (or (not p) (< y x) r))
            (assert (or p (> z 20) (not q))) (assert (or q r (= x y))) (assert (or (not r) (< z 7) (> x 5)))
            """);

    @Test
    void eachCubeIsAScriptWhoseModelLifts() {
        Goal goal = Goal.of(PROBLEM.assertions().map(Assertion::input));
        Seq<Goal> cubes = Tactics.parse("(then solve-eqs (using-params cube :depth 2))")
                .apply(goal)
                .subgoals();
        assertEquals(4, cubes.size());
        for (Goal cube : cubes) {
            Solver elsewhere = Solver.create();
            SmtLib.parseScript(SmtLib.print(List.of(cube.toTerm())))
                    .assertions()
                    .forEach(elsewhere::add);
            Model lifted = cube.lift(((Sat) elsewhere.check()).model());
            assertTrue(lifted.bool(goal.toTerm()));
        }
    }

    @Test
    void atomThatShrinksBothCasesGoesFirst() {
        Goal goal = Goal.of(PROBLEM.assertions().map(Assertion::input));
        Seq<Goal> halves =
                Tactics.cube().with(TacticParameters.CUBE_DEPTH, 1).apply(goal).subgoals();
        assertTrue(halves.head().assertions().exists(assertion -> assertion.formula() == PROBLEM.term("p")));
    }

    @Test
    void cubesTogetherGiveTheCore() {
        Solver solver = Solver.with(Tactics.parse("(then cube smt)"));
        solver.add("spare", PROBLEM.term("(or (< z 0) (> z 5))"));
        solver.add("cases", PROBLEM.term("(or (< x y) (< (+ x 1) y))"));
        solver.add("order", PROBLEM.term("(or (> x y) (> x (+ y 1)))"));
        assertTrue(((Unsat) solver.check()).core().names().containsAll(List.of("cases", "order")));
    }
}
