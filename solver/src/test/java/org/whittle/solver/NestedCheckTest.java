package org.whittle.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.vavr.collection.List;
import org.junit.jupiter.api.Test;
import org.whittle.conversion.Definition;
import org.whittle.conversion.Step;
import org.whittle.conversion.Trail;
import org.whittle.tactics.Goal;
import org.whittle.tactics.Tactic;
import org.whittle.terms.Assertion;
import org.whittle.terms.Budget;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.model.Model;
import org.whittle.terms.smtlib.Script;
import org.whittle.terms.smtlib.SmtLib;

class NestedCheckTest {
    private static final Script SYMBOLS = SmtLib.parseScript("""
            (declare-sort U 0) (declare-const a U) (declare-const b U)
            (declare-const x Int) (declare-const y Int) (declare-fun f (Int) Int)
            (declare-const u (_ BitVec 32)) (declare-const v (_ BitVec 32))""");
    private static final Term HARD =
            SYMBOLS.term("(= (bvmul ((_ zero_extend 32) u) ((_ zero_extend 32) v)) #x3ffffffffffffe8b)");

    private static Step stepFor(String formula) {
        Term term = SYMBOLS.term(formula);
        return Step.fromModel(((Sat) SolverTactics.check(Goal.of(), term)).model(), List.of(Assertion.input(term)));
    }

    @Test
    void nestedCheckSpendsTheGoalsBudgetAndEndsWithIt() {
        Budget budget = Budget.unlimited().limitedTo(20_000);
        Goal goal = Goal.of().withBudget(budget);
        assertInstanceOf(Unsat.class, SolverTactics.check(goal, SYMBOLS.term("(< x y)"), SYMBOLS.term("(< y x)")));
        assertTrue(budget.spent() > 0);
        assertEquals(
                budget,
                assertThrows(Budget.Exhausted.class, () -> SolverTactics.check(goal, HARD))
                        .budget());
    }

    @Test
    void ownLimitOfANestedSolverLeavesTheGoalsBudgetRunning() {
        Goal goal = Goal.of();
        Solver nested = SolverTactics.solverWithin(goal);
        nested.configure(nested.settings().withWorkLimit(1000));
        assertInstanceOf(Unknown.class, nested.check(HARD));
        nested.interrupt();
        assertTrue(goal.budget().spent() >= 1000);
        assertInstanceOf(Sat.class, SolverTactics.check(goal, SYMBOLS.term("(< x y)")));
    }

    @Test
    void stepFromAModelLiftsAndRetires() {
        Term first = SYMBOLS.term("(< 3 (f x) (f (+ x 1)))");
        Tactic drop = goal -> goal.size() == 1 && goal.formula(0) == first
                ? goal.derive()
                        .record(Step.fromModel(((Sat) SolverTactics.check(goal, first)).model(), goal.assertions()))
                        .build()
                : goal;
        Solver solver = Solver.with(drop);
        solver.add(first);
        Trace trace = Trace.of(solver, solver::check);
        assertEquals(1, trace.wayBack().size());
        assertTrue(((Sat) trace.result()).model().bool(first));
        solver.add(SYMBOLS.term("(= (f x) 0)"));
        assertInstanceOf(Unsat.class, solver.check());
    }

    @Test
    void stepIsRefusedWhereDefinitionsCannotCarryTheModel() {
        assertEquals(2, stepFor("(and (= (div x y) 7) (= y 2))").definitions().size());
        assertThrows(IllegalArgumentException.class, () -> stepFor("(= (div x 0) 7)"));
        assertThrows(IllegalArgumentException.class, () -> stepFor("(= (div x 0) 0)"));
        assertThrows(IllegalArgumentException.class, () -> stepFor("(distinct a b)"));
        assertThrows(
                IllegalArgumentException.class,
                () -> Step.fromModel(Model.empty(), List.of(Assertion.input(SYMBOLS.term("(< x y)")))));
    }

    @Test
    void definitionKeepsTheDefaultOfATable() {
        Symbol f = (Symbol) SYMBOLS.term("(f 0)").operator();
        Definition rows = Definition.table(
                f, List.of(Definition.row(List.of(Terms.integer(1)), Terms.integer(2))), Terms.integer(9));
        Model model =
                Trail.empty().append(Step.chosen(List.of(rows), List.of())).lift(Model.empty());
        assertTrue(model.bool(SYMBOLS.term("(and (= (f 1) 2) (= (f 5) 9))")));
        assertEquals("f := {(1) -> 2} else 9", Definition.from(model, f).toString());
    }
}
