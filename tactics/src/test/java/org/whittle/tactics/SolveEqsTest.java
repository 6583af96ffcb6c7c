package org.whittle.tactics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.whittle.tactics.Fixture.apply;
import static org.whittle.tactics.Fixture.assertFormulas;
import static org.whittle.tactics.Fixture.goal;
import static org.whittle.tactics.Fixture.labels;
import static org.whittle.tactics.Fixture.names;
import static org.whittle.tactics.Fixture.symbol;
import static org.whittle.tactics.Fixture.term;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.whittle.conversion.Step;
import org.whittle.terms.Operator;
import org.whittle.terms.Operators;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.Value;

class SolveEqsTest {
    private static Goal solve(String... formulas) {
        return apply("solve-eqs", formulas);
    }

    private static Term variable(int number) {
        return Terms.constant("x" + number, Sort.INT);
    }

    @Test
    void definitionsAreSubstitutedAndLiftedBack() {
        Goal solved = solve("(= x (f y))", "(= y (g z z))", "(< x z)");
        assertFormulas(solved, "(< (f (g z z)) z)");
        Model model = solved.lift(
                Model.builder().put(symbol("z"), (Value) term("4").operator()).build());
        assertTrue(model.bool(term("(and (= x (f y)) (= y (g z z)) (< x z))")));
        assertFalse(solved.isEquivalent());
    }

    @Test
    void assertionDependsOnlyOnTheEquationsThatItUsed() {
        Goal solved = solve("(= x (f y))", "(= y 3)", "(= z 4)", "(< x n)");
        assertEquals(Set.of(0, 1, 3), labels(solved.assertions().single().dependencies()));
    }

    @Test
    void cycleKeepsOneOfItsEquations() {
        assertEquals(1, solve("(= x (f y))", "(= y (f z))", "(= z (g x 1))").size());
        assertFormulas(solve("(= x (f (f x)))"), "(= x (f (f x)))");
    }

    @Test
    void cycleThroughASharedTermIsSeenFromEachOfItsConstants() {
        Goal solved = solve("(= x (f (g y z)))", "(= y (f (f (g y z))))", "(= z (f (f (g y z))))");
        assertEquals(
                List.of(symbol("x")),
                solved.trail()
                        .steps()
                        .map(step -> step.definitions().head().symbol())
                        .asJava());
    }

    @Test
    void boundedConstantIsNotTradedForASum() {
        assertTrue(solve("(>= x 0)", "(>= y 0)", "(>= z 0)", "(= (+ x y z) 5)").isEquivalent());
    }

    @Test
    void integerIsSolvedOnlyWithAUnitCoefficient() {
        assertTrue(solve("(= (+ (* 2 x) (* 3 y)) 1)").isEquivalent());
        assertEquals(0, solve("(= (+ (* 2 x) y) 1)").size());
        assertEquals(0, solve("(= (+ (* 2.0 s) (* 3.0 t)) 1.0)").size());
    }

    @Test
    void frozenSymbolStaysAndItsAliasGoes() {
        Goal solved = apply(Tactics.solveEqs(), goal("(= x y)", "(< (f y) 0)").freeze(symbol("x")));
        assertFormulas(solved, "(< (f x) 0)");
    }

    @Test
    void symbolOfARecursiveBodyIsNeverDefined() {
        assertFormulas(solve("(= n 5)", "(= (down x) 6)"), "(= n 5)", "(= (down x) 6)");
    }

    @Test
    void bitVectorIsSolvedThroughBijectionsOnly() {
        assertEquals(0, solve("(= (bvmul #x03 u) (bvand v w))").size());
        assertEquals(0, solve("(= (bvxor (bvnot u) (bvor v w)) (bvand v w))").size());
        assertTrue(solve("(= (bvmul #x06 u) (bvand v w))").isEquivalent());
        assertEquals(0, solve("(= bit #b0)").size());
    }

    @Test
    void slicesOfOneVectorJoinIntoADefinition() {
        Goal solved = solve("(= ((_ extract 7 4) u) #xa)", "(= ((_ extract 1 0) u) #b01)", "(bvult u #xa0)");
        assertEquals(Set.of(), names(solved));
    }

    @Test
    void arraysAndDatatypesAreSolved() {
        assertTrue(solve("(= m ((as const (Array Int Int)) 1))", "(< (select m x) 0)")
                .isRefuted());
        assertEquals(Set.of(), names(solve("((_ is cons) list)", "(< (head list) 0)")));
    }

    @Test
    void equationsInBothBranchesOfAnIteDefine() {
        Goal solved = solve("(ite p (= x (f y)) (= x (f z)))", "(< (f x) 0)");
        assertFormulas(solved, "(< (f (ite p (f y) (f z))) 0)");
    }

    @Test
    void equationInOneBranchIsChosenIfNothingElseUsesItsSymbol() {
        String branch = "(or (and (= x (f y)) (< (f x) 0)) q)";
        Goal solved = solve(branch);
        assertFormulas(solved, "(or (< (f (f y)) 0) q)");
        assertTrue(solved.trail().steps().single() instanceof Step.Chosen);
        assertTrue(solve(branch, "(< x y)").isEquivalent());
    }

    @Test
    void longChainInAnyOrderTakesLinearWork() {
        int length = 50_000;
        List<Term> chain = new ArrayList<>();
        for (int i = 0; i < length; i++) {
            Term previous = i % 2 == 0 ? variable(i) : Terms.add(variable(i), Terms.integer(1));
            chain.add(Terms.eq(variable(i + 1), previous));
        }
        chain.add(Terms.lt(variable(length), variable(0)));
        Collections.shuffle(chain, new Random(1));
        Goal solved = apply(Tactics.solveEqs(), Goal.of(chain.toArray(new Term[0])));
        assertTrue(solved.isRefuted());
        assertTrue(
                solved.budget().spent() < 25L * length,
                "work: " + solved.budget().spent());
    }

    @Test
    void twoCopiesOfAProgramWithSwappedOperandsBecomeOneTerm() {
        List<Operator> operators =
                List.of(Operators.BV_ADD, Operators.BV_MUL, Operators.BV_XOR, Operators.BV_OR, Operators.BV_AND);
        Random random = new Random(1);
        int length = 100;
        for (int program = 0; program < 60; program++) {
            List<Term> formulas = new ArrayList<>(List.of(Terms.distinct(word("a", length), word("b", length))));
            for (int i = 0; i < 3; i++) {
                formulas.add(Terms.eq(word("a", i), word("b", i)));
            }
            for (int i = 3; i <= length; i++) {
                Operator operator = operators.get(random.nextInt(operators.size()));
                int earlier = random.nextInt(i - 1);
                formulas.add(Terms.eq(word("a", i), operator.apply(word("a", i - 1), word("a", earlier))));
                formulas.add(Terms.eq(word("b", i), operator.apply(word("b", earlier), word("b", i - 1))));
            }
            assertTrue(
                    apply(Tactics.solveEqs(), Goal.of(formulas.toArray(new Term[0])))
                            .isRefuted(),
                    "program " + program);
        }
    }

    private static Term word(String copy, int number) {
        return Terms.constant(copy + number, Sort.bitVec(32));
    }

    @Test
    void runningSumsWithBoundsDoNotFillIn() {
        int length = 2000;
        List<Term> formulas = new ArrayList<>();
        for (int i = 0; i < length; i++) {
            Term step = Terms.mul(Terms.integer(2), variable(length + 1 + i));
            formulas.add(Terms.eq(variable(i + 1), Terms.add(variable(i), step)));
            formulas.add(Terms.le(variable(i), Terms.integer(i)));
        }
        Goal solved = apply(Tactics.solveEqs(), Goal.of(formulas.toArray(new Term[0])));
        int summands = solved.toTerm()
                .fold((term, widths) -> term.is(Operators.ADD)
                        ? term.arity()
                        : widths.map(Integer.class::cast).max().getOrElse(0));
        assertTrue(summands < 200, "the widest sum has " + summands);
    }
}
