package org.whittle.tactics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.whittle.tactics.Fixture.apply;
import static org.whittle.tactics.Fixture.assertFormulas;
import static org.whittle.tactics.Fixture.goal;
import static org.whittle.tactics.Fixture.labels;
import static org.whittle.tactics.Fixture.names;
import static org.whittle.tactics.Fixture.skips;
import static org.whittle.tactics.Fixture.term;

import io.vavr.collection.Seq;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.whittle.terms.Assertion;
import org.whittle.terms.Feature;
import org.whittle.terms.Operators;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;

/** What each tactic does to a small goal. That it may do so is for the kit to show. */
class EffectsTest {
    @Test
    void simplifySplitsConjunctionsAndDropsDuplicates() {
        Goal simplified = apply("simplify", "(and p (not (or q (not r))))", "p");
        assertEquals(
                Set.of(term("p"), term("(not q)"), term("r")),
                simplified.assertions().map(Assertion::formula).toJavaSet());
        assertEquals(3, simplified.size());
        assertTrue(simplified.isEquivalent());
    }

    @Test
    void oppositeLiteralsRefuteWithJustTheirDependencies() {
        assertEquals(
                Set.of(0, 2),
                labels(apply("simplify", "p", "q", "(not p)").refutation().get()));
    }

    @Test
    void valuesPropagateThroughSeveralRounds() {
        Goal result = apply("propagate-values", "p", "(or (not p) (= x 2))", "(< (ite p (f x) z) y)");
        assertFormulas(result, "p", "(= x 2)", "(< (f 2) y)");
        assertTrue(result.isEquivalent());
    }

    @Test
    void ackermannizeRemovesNestedApplicationsAndReads() {
        Goal result = apply("ackermannize", "(< (f x) (f (f y)) (select m x) (select m z))");
        assertEquals(Set.of("x", "y", "z"), names(result));
        assertEquals(2, result.trail().steps().size());
    }

    @Test
    void argumentsKnownToDifferNeedNoLemma() {
        Goal goal = goal("(< (+ (f 1) (f 2)) (+ (g x 0) (g (+ x 1) 0)))");
        assertEquals(0, Probes.ackermannLemmas().measure(goal));
        assertEquals(1, apply(Tactics.ackermannize(), goal).size());
    }

    @Test
    void ackermannizeSaysWhatItLeavesAlone() {
        Goal goal = goal("(distinct (f x) (f y) (f z))", "(forall ((e U)) (= (h e) a))");
        Tactic bounded = Tactics.ackermannize().with(TacticParameters.ACKERMANNIZE_MAX_LEMMAS, 2);
        assertTrue(apply(bounded, goal).isEquivalent());
        assertEquals(
                List.of(
                        "ackermannize: 'h' is applied to a bound variable, a binder or a recursive call",
                        "ackermannize: 'f' needs more lemmas than :max-lemmas allows"),
                skips(bounded, goal));
    }

    @Test
    void reduceArgsMakesOneFunctionForEachValue() {
        Goal result = apply("reduce-args", "(< (g 1 x) (g 2 y) (g 1 z))");
        assertEquals(Set.of("x", "y", "z"), names(result));
        assertEquals(
                List.of(1, 1), result.trail().introduced().map(Symbol::arity).asJava());
    }

    @Test
    void boundsDecideAtomsAndDropWeakerBounds() {
        Goal result = apply("propagate-bounds", "(< 0 x 5)", "(< x 9)", "(or (> x 9) (< y 0))", "(or (< x 7) (< z y))");
        assertFormulas(result, "(< 0 x 5)", "(< y 0)");
    }

    @Test
    void boundsPropagateThroughSums() {
        Goal fixed = apply("propagate-bounds", "(>= x 0)", "(>= y 3)", "(<= (+ x y) 3)");
        assertTrue(fixed.assertions().exists(assertion -> assertion.formula() == term("(= x 0)")));
        Goal refuted = apply("propagate-bounds", "(> s 0.0)", "(< z 0)", "(>= t 1.0)", "(<= (+ s t) 1.0)");
        assertEquals(Set.of(0, 2, 3), labels(refuted.refutation().get()));
    }

    @Test
    void contextDecidesInnerLiterals() {
        assertFormulas(apply("ctx-simplify", "(or p (and q (or (not p) (< z 0))))"), "(or p q)");
        assertFormulas(apply("ctx-simplify", "(< (ite (= x 1) (f x) x) y)"), "(< (ite (= x 1) (f 1) x) y)");
    }

    @Test
    void diamondsGiveTheirEqualityAndTheirWeakerBound() {
        String equal = "(or (and (= a b) (= b d)) (and (= a c) (= c d)))";
        assertFormulas(apply("learn-common", equal), equal, "(= a d)");
        String ordered = "(or (and (< x y) (< y n)) (and (<= x z) (< z n)))";
        assertFormulas(apply("learn-common", ordered), ordered, "(< x n)");
        String choice = "(or (= x 2) (= x 7))";
        assertFormulas(apply("learn-common", choice), choice, "(<= 2 x 7)");
    }

    @Test
    void guardsThatCoverEveryCaseGiveTheHullOfTheirBounds() {
        String first = "(=> p (= x 0))";
        String second = "(=> (and (not p) q) (= x 5))";
        String third = "(=> (and (not p) (not q)) (<= x 2))";
        assertFormulas(apply("learn-common", first, second, third), first, second, third, "(<= x 5)");
        assertFormulas(apply("learn-common", first, second), first, second);
    }

    @Test
    void aTableOfWeightedGuardsBecomesASum() {
        String[] table = {
            "(=> (and (not p) (not q)) (= x 1))",
            "(=> (and p (not q)) (= x 4))",
            "(=> (and (not p) q) (= x 6))",
            "(=> (and p q) (= x 9))",
            "(=> p (= y 7))",
            "(=> (not p) (= y 0))"
        };
        assertFormulas(
                apply("learn-common", table),
                "(= x (+ 1 (* 3 (ite p 1 0)) (* 5 (ite q 1 0))))",
                "(= y (* 7 (ite p 1 0)))");
        table[3] = "(=> (and p q) (= x 8))";
        Goal notASum = apply("learn-common", table);
        assertEquals(table.length + 4, notASum.size());
    }

    @Test
    void nestsOfValuesLeaveNoArithmetic() {
        String counter = "(let ((pc (ite p 1 (ite q 2 3)))) (ite (= pc 1) 2 (ite (= pc 2) (ite r 4 pc) pc)))";
        Goal result = apply("elim-value-ite", "(< (+ " + counter + " (ite r 1 0)) 4)");
        assertFalse(result.uses(Feature.INTEGERS));
        assertTrue(apply("elim-value-ite", "(= " + counter + " 1)").isRefuted());
    }

    @Test
    void termIteIsNamedOrLifted() {
        String formula = "(< (f (ite p x (ite q y z))) (ite r x y))";
        Goal named = apply("elim-term-ite", formula);
        assertFalse(named.uses(Feature.TERM_ITE));
        assertEquals(7, named.size());
        Goal lifted = apply("lift-ite", formula);
        assertFalse(lifted.uses(Feature.TERM_ITE));
        assertTrue(lifted.isEquivalent());
        assertTrue(apply("(using-params lift-ite :max-steps 1)", formula).uses(Feature.TERM_ITE));
    }

    @Test
    void nestedRecordsSplitIntoFields() {
        assertFalse(
                apply("split-datatypes", "(< (fst both) (snd (inside boxed)))").uses(Feature.DATATYPES));
    }

    @Test
    void enumerationsBecomeBitVectors() {
        assertFalse(apply("dt2bv", "(distinct ink paper)", "(distinct ink red)").uses(Feature.DATATYPES));
    }

    @Test
    void negationsEndAtAtoms() {
        assertEquals(
                term("(and p (and (or (not q) (not r)) (or q r)))"),
                apply("nnf", "(not (=> p (= q r)))").toTerm());
    }

    @Test
    void tseitinLeavesOnlyClauses() {
        Goal result = apply("tseitin-cnf", "(or (and p q) (= r (ite p q (< x y))))");
        for (Assertion clause : result.assertions()) {
            assertTrue(clause.formula().is(Operators.OR), clause.toString());
            for (Term literal : clause.formula().arguments()) {
                Term atom = literal.is(Operators.NOT) ? literal.argument(0) : literal;
                assertTrue(atom.isConstant() || atom.is(Operators.LE), clause.toString());
            }
        }
    }

    @Test
    void symmetricConstantsAreRenamedAndOrdered() {
        String[] formulas = {"(distinct a b c)", "(or (= d a) (= d b) (= d c))", "(= (h d) d)"};
        Goal result = apply("break-symmetries", formulas);
        assertEquals(Set.of("d", "h"), names(result));
        Assertion clause = result.assertions().last();
        assertTrue(clause.formula().is(Operators.EQ));
        assertEquals(Set.of(0, 1), labels(clause.dependencies()));
    }

    @Test
    void constantsThatOnlyLookAlikeAreLeftAlone() {
        assertTrue(apply("break-symmetries", "(or (= d a) (= d b))", "(= (h a) c)", "(distinct (h b) c)")
                .isEquivalent());
    }

    @Test
    void noTacticRecursesOnDepth() {
        Term formula = term("p");
        Term number = term("1");
        for (int i = 0; i < 10_000; i++) {
            Term flag = Terms.constant("flag" + i, Sort.BOOL);
            formula = i % 2 == 0 ? Terms.and(flag, formula) : Terms.or(flag, formula);
            number = Terms.ite(flag, Terms.integer(i % 5), number);
        }
        Goal deep = Goal.of(formula, Terms.eq(number, term("2")), Terms.lt(term("(f x)"), number));
        Seq<NamedTactic> own =
                Tactics.available().filter(each -> each.getClass().getName().startsWith("org.whittle.tactics."));
        for (Tactic tactic : own.reject(each -> each.name().startsWith("fail"))) {
            assertFalse(tactic.apply(deep).subgoals().isEmpty(), tactic.toString());
        }
    }
}
