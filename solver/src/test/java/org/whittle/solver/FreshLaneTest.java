package org.whittle.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.whittle.solver.Formulas.core;
import static org.whittle.solver.Formulas.oddHandshakes;
import static org.whittle.solver.Formulas.sat;
import static org.whittle.solver.Formulas.term;
import static org.whittle.solver.Formulas.unknown;
import static org.whittle.terms.BitVectors.bvAdd;
import static org.whittle.terms.BitVectors.bvMul;

import io.vavr.collection.List;
import org.junit.jupiter.api.Test;
import org.whittle.tactics.Tactic;
import org.whittle.tactics.Tactics;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;

class FreshLaneTest {
    private static final Tactic SOLVING = Tactics.simplify().then(Tactics.solveEqs());

    private final Solver solver =
            Solver.with(SOLVING).configure(Settings.defaults().withWorkLimit(20_000_000));

    private static Term word(String name) {
        return Terms.constant(name, Sort.bitVec(32));
    }

    private void addProductsThatDifferUnlessAIsD() {
        Term first = bvMul(word("a"), bvAdd(word("b"), word("c")));
        Term second = bvMul(word("d"), bvAdd(word("b"), word("c")));
        solver.add("differ", Terms.distinct(bvMul(first, word("d"), word("e")), bvMul(second, word("e"), word("d"))));
        solver.add("idle", term("(or p q)"));
    }

    @Test
    void anInnerEquationSimplifiesAnOuterFormula() {
        addProductsThatDifferUnlessAIsD();
        solver.push();
        solver.add("same", Terms.eq(word("a"), word("d")));
        assertEquals(List.of("differ", "same"), core(solver.check()).names());
        assertEquals(1, solver.statistics().count("lane.fresh.answers"));
    }

    @Test
    void anAssumptionSimplifiesAnAssertion() {
        addProductsThatDifferUnlessAIsD();
        Term same = Terms.eq(word("a"), word("d"));
        assertEquals(List.of(same), core(solver.check(same, term("r"))).assumptions());
    }

    @Test
    void aModelOfTheFreshLaneIsLifted() {
        Term outer = Terms.or(Terms.eq(term("(* x y)"), term("12")), oddHandshakes(200));
        solver.add(outer);
        solver.push();
        solver.add(term("(= y 3)"));
        assertTrue(sat(solver.check()).model().bool(Terms.and(outer, term("(= y 3)"))));
        assertEquals(1, solver.statistics().count("lane.fresh.answers"));
    }

    @Test
    void itDecidesWhatTheIncrementalLaneCannot() {
        solver.add(term("(= (* x y) 7)"));
        solver.push();
        solver.add(term("(= y 2)"));
        core(solver.check());
    }

    @Test
    void itIsDroppedWhenItGainsNothing() {
        solver.add(oddHandshakes(24));
        solver.push();
        solver.add(term("(or p q)"));
        core(solver.check());
        assertEquals(1, solver.statistics().count("lane.fresh.dropped"));
        assertEquals(1, solver.statistics().count("lane.incremental.answers"));
    }

    @Test
    void aFirstCheckOnOneScopeNeedsNoSecondLane() {
        solver.add(oddHandshakes(24));
        core(solver.check());
        assertEquals(0, solver.statistics().count("lane.fresh.started"));
    }

    @Test
    void aPipelineThatSplitsGoesStraightThere() {
        Tactic undeclared = goal -> Tactics.splitClause().apply(goal);
        for (Tactic splitting : List.of(Tactics.splitClause(), undeclared)) {
            Solver split = Solver.with(splitting);
            split.add("either", term("(or (< x 0) (< y 0))"));
            split.add("idle", term("p"));
            split.add("first", term("(> x 0)"));
            assertTrue(sat(split.check()).model().bool(term("(< y 0)")));
            split.add("second", term("(> y 0)"));
            assertEquals(
                    List.of("either", "first", "second"), core(split.check()).names());
            assertEquals(2, split.statistics().count("lane.fresh.answers"));
        }
    }

    @Test
    void checkingWithAnotherPipelineLeavesTheSolversOwnAlone() {
        solver.add(term("(< x (f x) y)"));
        assertTrue(sat(solver.checkUsing(SolverTactics.smt())).model().bool(term("(< x (f x) y)")));
        assertEquals(
                "failure", unknown(solver.checkUsing(Tactics.fail())).reason().kind());
        core(solver.check(term("(< y x)")));
    }
}
