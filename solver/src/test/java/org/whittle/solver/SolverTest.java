package org.whittle.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.whittle.solver.Formulas.core;
import static org.whittle.solver.Formulas.sat;
import static org.whittle.solver.Formulas.symbol;
import static org.whittle.solver.Formulas.term;
import static org.whittle.solver.Formulas.unknown;

import io.vavr.collection.HashSet;
import io.vavr.collection.List;
import io.vavr.collection.Stream;
import org.junit.jupiter.api.Test;
import org.whittle.tactics.Goal;
import org.whittle.tactics.Tactics;
import org.whittle.terms.Assertion;
import org.whittle.terms.SortException;
import org.whittle.terms.Term;
import org.whittle.terms.model.Model;
import org.whittle.terms.smtlib.SmtLib;

class SolverTest {
    private final Solver solver = Solver.create();

    @Test
    void aModelHasTheSymbolsOfTheInputAndNoOthers() {
        solver.add(term("(and (or p (not p)) (> (+ x (f y)) 0))"));
        assertEquals(
                HashSet.of("p", "x", "y", "f", "q"),
                HashSet.ofAll(sat(solver.check(term("q"))).model().symbols().map(Object::toString)));
    }

    @Test
    void oneValueAgreesWithTheWholeModelUntilItIsReleased() {
        solver.add(term("(and (= x (+ y z)) (> y 3) (= z (f 1)))"));
        Sat sat = sat(solver.check());
        assertEquals(sat.value(term("(- x z)")), sat.model().evaluate(term("y")));
        sat.release();
        assertThrows(IllegalStateException.class, sat::model);
    }

    @Test
    void closingAScopePopsItAndThoseInsideItOnce() {
        Scope outer = solver.push();
        solver.push();
        solver.add(term("false"));
        outer.close();
        assertEquals(0, solver.depth());
        solver.push();
        outer.close();
        assertEquals(1, solver.depth());
        sat(solver.check());
    }

    @Test
    void misuseIsRefusedAndChangesNothing() {
        assertThrows(IllegalStateException.class, solver::pop);
        assertThrows(SortException.class, () -> solver.add(term("x")));
        assertThrows(SortException.class, () -> solver.check(term("x")));
        assertEquals(List.empty(), solver.assertions());
    }

    @Test
    void checkingModelsCatchesAnUnsoundTactic() {
        Solver careless = Solver.with(goal -> goal.derive().build());
        careless.add(term("(> x 0)"));
        sat(careless.check());
        careless.configure(Settings.defaults().withModelChecking(true));
        assertEquals("failure", unknown(careless.check()).reason().kind());
    }

    @Test
    void aFailingPipelineLeavesTheGoalAsItWas() {
        Solver failing = Solver.with(Tactics.solveEqs().then(Tactics.fail()));
        failing.add(term("(= x 1)"));
        core(failing.check(term("(= x 2)")));
        assertEquals(0, failing.statistics().count("steps.made"));
    }

    @Test
    void aMinimizedCoreHasNoSpareMemberEvenAfterAPop() {
        solver.push();
        solver.add("detour", term("(= x y)"));
        solver.add("five", term("(= y 5)"));
        solver.add("both", term("(and (> x 0) p)"));
        Core core = core(solver.check(term("(or (< x 0) (not p))"), term("q")));
        solver.pop();
        assertTrue(core.names().size() > 1);
        Core minimal = solver.minimize(core);
        assertEquals(List.of("both"), minimal.names());
        assertEquals(List.of(term("(and (> x 0) p)"), term("(or (< x 0) (not p))")), minimal.formulas());
    }

    @Test
    void modelsDifferOnTheChosenTermsAndIgnoreLaterChanges() {
        solver.add(term("(and (= y (+ x 1)) (< 0 x 4) (> z y))"));
        Stream<Model> models = solver.models(term("y"));
        solver.add(term("false"));
        assertEquals(
                List.of(2, 3, 4),
                models.map(model -> model.integer(term("y")).intValue())
                        .toList()
                        .sorted());
        assertTrue(solver.models(term("y")).isEmpty());
    }

    @Test
    void endlessModelsAreFoundOnDemand() {
        assertEquals(
                5,
                solver.models(term("x"))
                        .take(5)
                        .distinctBy(model -> model.integer(term("x")))
                        .size());
    }

    @Test
    void elementsDifferOnlyInWhichAreEqual() {
        assertEquals(5, solver.models(term("u"), term("v"), term("w")).size());
    }

    @Test
    void aStreamOfModelsDoesNotEndSilentlyAtALimit() {
        solver.add(term("(< x (f x) y (f y) (f z) x)"));
        solver.configure(Settings.defaults().withWorkLimit(1));
        assertThrows(UndecidedException.class, () -> solver.models(term("x")).size());
    }

    @Test
    void theScriptReadsBackAsTheSameAssertions() {
        solver.add(term("(= u v)"));
        solver.push();
        solver.add("small", term("(< (g x) 3)"));
        assertEquals(solver.assertions(), SmtLib.parseScript(solver.toScript()).assertions());
        assertTrue(solver.toScript().contains(":named small"));
    }

    @Test
    void theEngineSimplifiesWhatItsContextDecides() {
        Goal goal = Goal.of(List.of(
                Assertion.tracked(term("(> y x)"), "order"),
                Assertion.tracked(term("(or (< y 0) (< x 0) (and p (> (+ y 1) x)))"), "clause")));
        Goal simplified = (Goal) SolverTactics.ctxSolverSimplify().apply(goal);
        Term clause = simplified.formula(1);
        assertFalse(clause.freeSymbols().contains(symbol("y")), clause::toString);
        assertEquals(
                HashSet.of("order", "clause"),
                simplified.assertion(1).dependencies().labels().toSet());
        assertTrue(simplified.isEquivalent());
    }

    @Test
    void twoPartsAreNotEachDroppedOnTheStrengthOfTheOther() {
        Goal simplified = (Goal) SolverTactics.ctxSolverSimplify().apply(Goal.of(term("(and (> x 0) (>= x 1))")));
        assertFalse(Model.empty().bool(simplified.toTerm()));
        assertEquals(1, simplified.size());
    }

    @Test
    void noThreadOutlivesACheckThatReachesItsLimit() {
        Solver solver =
                Solver.create().configure(Settings.defaults().withThreads(3).withWorkLimit(6_000_000));
        solver.push();
        solver.add(Formulas.oddHandshakes(200));
        Formulas.unknown(solver.check());
        assertEquals(1, solver.statistics().count("threads.races"));
        solver.pop();
        assertTrue(Thread.getAllStackTraces().keySet().stream()
                .noneMatch(thread -> thread.getName().startsWith("whittle-search")));
        Formulas.sat(solver.check());
    }
}
