package org.whittle.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.whittle.solver.Formulas.core;
import static org.whittle.solver.Formulas.sat;
import static org.whittle.solver.Formulas.symbol;
import static org.whittle.solver.Formulas.term;

import io.vavr.collection.List;
import java.math.BigInteger;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.whittle.tactics.Tactics;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;

/** Sequences that break a careless pipeline, and what a check may cost. */
class IncrementalTest {
    private final Solver solver = eliminating();

    private static Solver eliminating() {
        return Solver.with(Tactics.simplify().then(Tactics.solveEqs(), Tactics.elimUnconstrained()))
                .configure(Settings.defaults().withModelChecking(true));
    }

    private long count(String name) {
        return solver.statistics().count(name);
    }

    @Test
    void anAssumptionSeesEquationsSolvedInEarlierChecks() {
        solver.add("step", term("(= x (+ y 1))"));
        sat(solver.check());
        solver.add("start", term("(= y 5)"));
        Core core = core(solver.check(term("(< x 0)")));
        assertEquals(List.of("step", "start"), core.names());
        assertEquals(List.of(term("(< x 0)")), core.assumptions());
    }

    @Test
    void whatAnOuterScopeRestoresOutlivesTheInnerOne() {
        solver.add(term("(> (+ x y) 0)"));
        sat(solver.check());
        solver.add(term("(and (< x 0) (< y 0))"));
        solver.push();
        core(solver.check(term("(= x 1)")));
        solver.pop();
        core(solver.check());
    }

    @Test
    void aRecursiveBodyRetiresTheStepOnItsSymbol() {
        solver.add(term("(= c 5)"));
        sat(solver.check());
        solver.add(term("(= (g 0) 6)"));
        core(solver.check());
        assertEquals(1, count("steps.retired"));
    }

    @Test
    void aUniverseThatArrivesLateHoldsAnEliminatedSet() {
        solver.add(term("(= X (set.singleton 1))"));
        sat(solver.check());
        core(solver.check(term("(not (set.member 1 universe))")));
        solver.add(term("(not (set.member 1 universe))"));
        core(solver.check());
        assertEquals(2, solver.assertions().size());
    }

    @Test
    void aSetIsBoundedOnlyWhileItIsMentioned() {
        Term mention = term("(set.member 1 (select ((as const (Array Int (Set Int))) (set.singleton 1)) x))");
        solver.add(term("(not (set.member 1 universe))"));
        core(solver.check(mention));
        solver.push();
        solver.add(mention);
        core(solver.check());
        solver.pop();
        sat(solver.check());
    }

    @Test
    void aSymbolThatKeepsComingBackRetiresAtMostTwice() {
        solver.freeze(symbol("y"));
        solver.configure(Settings.defaults());
        for (int i = 1; i <= 1000; i++) {
            solver.add(Terms.gt(term("x"), Terms.mul(Terms.integer(i), term("y"))));
            sat(solver.check()).release();
            if (i == 3) {
                assertTrue(count("steps.retired") > 0);
            }
        }
        // Each elimination of x is a step on x, and one on the fresh constant that stands for its comparison.
        assertTrue(count("steps.retired") <= 4, solver.statistics()::toString);
    }

    @Test
    void assumptionOnEliminatedSymbolRetiresItsStep() {
        solver.add(term("(> x 0)"));
        sat(solver.check());
        core(solver.check(term("(< x 0)")));
        assertTrue(count("steps.retired") > 0);
        sat(solver.check(term("(= x 9)")));
    }

    @Test
    void popRevivesTheStepsThatRetiredInTheScope() {
        solver.add(term("(> x 0)"));
        sat(solver.check());
        solver.push();
        solver.add(term("(< x 0)"));
        core(solver.check());
        solver.pop();
        assertTrue(sat(solver.check()).model().bool(term("(> x 0)")));
        assertEquals(count("steps.retired"), count("steps.revived"));
    }

    @Test
    void aRevivedStepOnAFrozenSymbolRetiresAgain() {
        solver.add(term("(= c 5)"));
        solver.push();
        sat(solver.check());
        sat(solver.check(term("(= (g 1) 5)")));
        solver.pop();
        core(solver.check(term("(= (g 1) 6)")));
    }

    @Test
    void anEquationOfAPoppedScopeIsNoLongerSubstituted() {
        solver.add(term("(= x (f y))"));
        solver.push();
        solver.add(term("(= y 5)"));
        sat(solver.check());
        core(solver.check(term("(distinct x (f 5))")));
        solver.pop();
        sat(solver.check(term("(distinct x (f 5))")));
    }

    @Test
    void aFrozenSymbolGetsNoStep() {
        solver.freeze(symbol("x"));
        solver.add(term("(= x 5)"));
        assertEquals(BigInteger.valueOf(5), sat(solver.check()).model().integer(term("x")));
        assertEquals(0, count("steps.made"));
    }

    @Test
    void aFalseScopeAnswersForThoseInsideItUntilItIsPopped() {
        solver.push();
        solver.add("wrong", term("(< x x)"));
        solver.push();
        solver.add("fine", term("(< y (f y) z (f z) y)"));
        assertEquals(List.of("wrong"), core(solver.check()).names());
        solver.pop();
        core(solver.check());
        solver.pop();
        sat(solver.check());
    }

    @Test
    void aModelStaysValidAfterTheSolverMovesOn() {
        Term first = term("(and (= x (+ y 1)) (< 3 y (f y) 6))");
        solver.configure(Settings.defaults());
        solver.push();
        solver.add(first);
        Sat earlier = sat(solver.check());
        solver.pop();
        solver.add(term("(and (< x (f x) y 0) (< (f y) x))"));
        sat(solver.check());
        assertTrue(earlier.model().bool(first));
    }

    @Test
    void aCheckCostsWhatChangedAndNotWhatIsOnTheStack() {
        UnaryOperator<Term> increment = last -> Terms.add(last, Terms.integer(1));
        assertTrue(workOfGrowingSession(2000, increment) < 12 * workOfGrowingSession(200, increment));
    }

    @Test
    void definitionsThatBuildOnEachOtherAreNotExpandedAtEveryCheck() {
        UnaryOperator<Term> opaque = last -> symbol("(f x)").apply(last);
        assertTrue(workOfGrowingSession(1000, opaque) < 12 * workOfGrowingSession(100, opaque));
    }

    private static long workOfGrowingSession(int length, UnaryOperator<Term> next) {
        Solver growing = eliminating();
        growing.add(Terms.ge(counter(0), Terms.integer(0)));
        for (int i = 0; i < length; i++) {
            growing.add(Terms.eq(counter(i + 1), next.apply(counter(i))));
            growing.push();
            growing.add(Terms.lt(counter(i + 1), next.apply(counter(i))));
            core(growing.check());
            growing.pop();
        }
        return growing.statistics().count("work");
    }

    private static Term counter(int number) {
        return Terms.constant("x" + number, Sort.INT);
    }
}
