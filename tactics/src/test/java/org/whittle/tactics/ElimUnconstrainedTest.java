package org.whittle.tactics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.vavr.collection.List;
import io.vavr.control.Option;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.whittle.conversion.Inversion;
import org.whittle.conversion.Inverter;
import org.whittle.conversion.Site;
import org.whittle.terms.Assertion;
import org.whittle.terms.BitVectors;
import org.whittle.terms.Budget;
import org.whittle.terms.Operators;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.model.Model;
import org.whittle.terms.smtlib.SmtLib;

class ElimUnconstrainedTest {
    private static final int LONG = 200_000;
    private static final String DECLARATIONS = """
            (declare-sort U 0)(declare-const u U)(declare-const u2 U)(declare-fun f (Int) Int)
            (declare-const x Int)(declare-const y Int)(declare-const z Int)(declare-const r Real)
            (declare-const p Bool)(declare-const q Bool)(declare-const a (Array Int Int))
            (declare-const X (Set U))(declare-const S (Set U))
            (declare-const v (_ BitVec 8))(declare-const w (_ BitVec 8))
            """;

    private static Goal goal(String formula) {
        return Goal.of(SmtLib.parseScript(DECLARATIONS).term(formula));
    }

    private static Goal eliminate(Goal goal) {
        return (Goal) Tactics.elimUnconstrained().apply(goal);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(= (+ x (* y y)) (* y y y))",
                "(= (+ (* 6 x) (* 10 y) (* 15 z)) 7)",
                "(not (= (f (* x x)) (select a (* x x))))",
                "(and (or p (= (* x x) 2)) (or p (= (* x x) 3)))",
                "(and (or p (not q)) (or q (= (* x x) 2)))",
                "(and (> x (* y y)) (>= (* 2 x) (* y y y)) (< (- 3 x) (* y y)))",
                "(and (< r (* y y)) (< (* 3 r) (- 7)))",
                "(and (bvule v (bvmul w w)) (bvule v (bvudiv w w)))",
                "(= u u2)",
                "(and (set.member u X) (set.member u2 X) (set.subset (set.singleton u) (set.inter S X)))",
                "(and (not (set.member u (set.union X S))) (not (set.member u2 (set.inter X S))))",
                "(and (set.member u X) (not (set.member u2 (set.minus S (set.union X S)))))",
                "(= (bvmul #x03 (bvadd v (bvmul w w))) #x2a)"
            })
    void whatFreeSymbolsDecideVanishesAndGetsAModel(String formula) {
        Goal input = goal(formula);
        Goal output = eliminate(input);
        assertEquals(0, output.size(), output::toString);
        assertTrue(output.lift(Model.empty()).bool(input.toTerm()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(not (= u u2))",
                "(> (set.card X) 1)",
                "(and (set.member u X) (not (set.member u2 X)))",
                "(= (bvmul #x02 v) #x01)",
                "(= (* 2 x) (* y y))",
                "(and (< x (* y y)) (> x (* y y y)))",
                "(forall ((i Int)) (> (+ x i) 0))",
                "(forall ((i Int)) (> (f i) i))"
            })
    void whatCannotBeSteeredStays(String formula) {
        Goal input = goal(formula);
        assertSame(input, eliminate(input));
    }

    @Test
    void aNegationIsInvertedOnlyIfItIsNotShared() {
        Goal shared = goal("(and (= (* (* (- 1) x) y) 6) (= (* (* (- 1) x) y y) 7))");
        assertSame(shared, eliminate(shared));
        Goal sharedSum = goal("(and (= (* (+ x 1) y) 6) (= (* (+ x 1) y y) 7))");
        assertFalse(eliminate(sharedSum).toTerm().freeSymbols().contains(Symbol.constant("x", Sort.INT)));
        assertEquals(0, eliminate(goal("(= (* (- 1) x) (* y y))")).size());
    }

    @Test
    void frozenSymbolsAreNotDefined() {
        Goal input = goal("(or p (> x 0))").freeze(Symbol.constant("p", Sort.BOOL), Symbol.constant("x", Sort.INT));
        assertSame(input, eliminate(input));
    }

    @Test
    void unrelatedPureLiteralsGetStepsOfTheirOwn() {
        Goal input = Goal.of(List.of("(or p (= (* x x) 2))", "(or q (= (* x x) 3))")
                .map(formula -> goal(formula).assertion(0)));
        assertEquals(
                input.assertions().map(assertion -> List.of(assertion)).toList(),
                eliminate(input).trail().steps().map(step -> step.restore()).sortBy(Object::toString));
    }

    @Test
    void aUsersInverterIsUsed() {
        Goal input = goal("(= (abs x) (* y y))");
        assertSame(input, eliminate(input));
        Inverter magnitude = Inverter.of("magnitude", ElimUnconstrainedTest::magnitude, Operators.ABS);
        Goal output = (Goal) Tactics.elimUnconstrained(List.of(magnitude)).apply(input);
        assertFalse(output.toTerm().freeSymbols().contains(Symbol.constant("x", Sort.INT)));
    }

    private static Option<Inversion> magnitude(Site site) {
        if (!site.allFree()) {
            return Option.none();
        }
        Term result = site.fresh();
        Term clamped = Terms.ite(Terms.lt(result, Terms.integer(0)), Terms.integer(0), result);
        return Option.some(Inversion.to(clamped).defining(site.term().argument(0), clamped));
    }

    @Test
    void anInverterThatDefinesASharedConstantIsRefused() {
        Inverter careless = Inverter.of(
                "careless",
                site -> Option.some(
                        Inversion.to(site.fresh()).defining(site.term().argument(1), Terms.integer(0))),
                Operators.ADD);
        Tactic tactic = Tactics.elimUnconstrained(List.of(careless));
        assertThrows(IllegalArgumentException.class, () -> tactic.apply(goal("(= (+ x y) (* y y))")));
    }

    @Test
    void aDeepChainTakesLinearWorkAndLifts() {
        Sort word = Sort.bitVec(32);
        Term shared = Terms.constant("shared", word);
        Term chain = Terms.constant("x", word);
        for (int i = 0; i < LONG; i++) {
            chain = i % 2 == 0 ? BitVectors.bvAdd(chain, shared) : BitVectors.bvNot(chain);
        }
        assertVanishesInLinearWork(List.of(Terms.eq(chain, BitVectors.bitVec(42, 32))), LONG);
    }

    @Test
    void aCascadeOfPureLiteralsInOneFormulaTakesLinearWork() {
        List<Term> clauses = List.range(0, LONG / 10)
                .map(i -> Terms.implies(Terms.constant("p" + i, Sort.BOOL), Terms.constant("p" + (i + 1), Sort.BOOL)));
        assertVanishesInLinearWork(List.of(Terms.and(clauses)), LONG / 10);
    }

    private static void assertVanishesInLinearWork(List<Term> formulas, int size) {
        Goal input = Goal.of(formulas.map(Assertion::input))
                .withBudget(Budget.unlimited().limitedTo(60L * size));
        Goal output = eliminate(input);
        assertEquals(0, output.size());
        assertTrue(output.lift(Model.empty()).bool(input.toTerm()));
    }
}
