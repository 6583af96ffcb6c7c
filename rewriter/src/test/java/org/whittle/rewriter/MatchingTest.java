package org.whittle.rewriter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.whittle.rewriter.Fixtures.term;

import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import org.junit.jupiter.api.Test;
import org.whittle.terms.Budget;
import org.whittle.terms.Terms;

class MatchingTest {
    private static final String ABSORB = "(define-rule r ((a Bool) (b Bool)) (and a (or a b)) a)";

    private static void assertRewrites(String rules, String before, String after) {
        assertSame(term(after), Rewriter.of(RuleFile.parse(rules)).rewrite(term(before)));
    }

    private static void assertStays(String rules, String text) {
        assertRewrites(rules, text, text);
    }

    @Test
    void argumentsMatchInAnyOrderAndGrouping() {
        assertRewrites(ABSORB, "(and (or q p) p)", "p");
        assertRewrites(ABSORB, "(and (and s (or r (or p q))) p)", "(and p s)");
        assertStays(ABSORB, "(and s (or p q))");
    }

    @Test
    void variableMatchesArgumentsThatWereFlattenedIntoTheParent() {
        assertRewrites(ABSORB, "(and p q (or (and p q) r))", "(and p q)");
    }

    @Test
    void restTakesTheOtherArgumentsOrNone() {
        String rule = "(define-rule r ((a Bool) (others Bool :rest)) (and (not a) others) (=> a (or a others)))";
        assertRewrites(rule, "(and p (not q) r)", "(=> q (or q (and p r)))");
        String empty = "(define-rule r ((n Int) (others Int :rest)) (+ n (- n) others) others)";
        assertRewrites(empty, "(+ x (- x))", "0");
    }

    @Test
    void ruleThatWouldNeedTheIntersectionOfNoSetsDoesNotFire() {
        String rule = "(define-rule r ((a (Set ?T)) (b (Set ?T)) (others (Set ?T) :rest))"
                + " (set.inter (set.minus a b) a others) (set.inter a (set.minus others b)))";
        assertRewrites(rule, "(set.inter A C (set.minus A B))", "(set.inter A (set.minus C B))");
        assertStays(rule, "(set.inter A (set.minus A B))");
    }

    @Test
    void concatenationMatchesAWindowInOrder() {
        String rule = "(define-rule r ((a (_ BitVec ?n))) (concat a a) ((_ repeat 2) a))";
        assertRewrites(rule, "(concat j i i wide)", "(concat j ((_ repeat 2) i) wide)");
        assertStays(rule, "(concat i j i)");
    }

    @Test
    void widthParameterTakesTheWidthOfTheTerm() {
        String rule = "(define-rule r ((a (_ BitVec ?n))) (bvor a (bvnot (_ bv0 ?n))) (bvneg (_ bv1 ?n)))";
        assertRewrites(rule, "(bvor #xff i)", "(bvneg #x01)");
        assertStays(rule, "(bvor #xfe i)");
    }

    @Test
    void indexParametersAreReadFromTheOperatorAndCanBeComputedWith() {
        String rule = "(define-rule r ((a (_ BitVec ?n))) ((_ extract ?h ?l) (bvxor a a)) (_ bv0 (+ 1 (- ?h ?l))))";
        assertRewrites(rule, "((_ extract 70 67) (bvxor wide wide))", "#x0");
    }

    @Test
    void sortParametersTakeAnySortAndConditionsAreSimplified() {
        String rule = "(define-rule r ((a (Array ?I ?E)) (i ?I) (j ?I) (v ?E))"
                + " (select (store a i v) j) (select a j) :when (distinct i j))";
        assertRewrites(rule, "(select (store m x 1) (+ x 1))", "(select m (+ x 1))");
        assertRewrites(rule, "(select (store bytes #x01 1) #x02)", "(select bytes #x02)");
        assertStays(rule, "(select (store m x 1) y)");
    }

    @Test
    void failedConditionLetsAnotherMatchBeTried() {
        String rule = "(define-rule r ((c Int :value) (n Int)) (* c n) 0 :when (= c 0))";
        assertRewrites(rule, "(* 2 0)", "0");
        assertStays(rule, "(* 2 (- x x))");
    }

    @Test
    void addedRuleSeesTheTermAsWrittenBeforeBuiltInRulesChangeIt() {
        Rewriter rewriter = Rewriter.standard()
                .with(RuleFile.parse("(define-fun max ((a Int) (b Int)) Int (ite (< a b) b a))"
                        + "(define-rule twice ((a Int) (b Int)) (max a (max a b)) (max a b))"));
        Rewriter.Run run = rewriter.run(Budget.unlimited());
        assertSame(
                Rewriter.simplify(term("(ite (< x y) y x)")),
                run.rewrite(term("(let ((k (ite (< x y) y x))) (ite (< x k) k x))")));
        assertEquals(1, run.firings().get("twice").get());
    }

    @Test
    void rulesCanBeMadeFromTermsAndFromCode() {
        Rule involution = Rule.of("involution", term("(f (f x))"), term("x"));
        Rule doubling = Rule.computed("doubling", term("(+ x x)"), sum -> Terms.mul(Terms.integer(2), sum.argument(0)));
        Rewriter.Run run = Rewriter.of(involution, doubling).run(Budget.unlimited());
        assertSame(term("(* 2 y)"), run.rewrite(term("(+ y (f (f y)))")));
        assertEquals(HashMap.of("involution", 1L, "doubling", 1L), run.firings());
        assertThrows(IllegalArgumentException.class, () -> Rule.of("unbound", term("(f x)"), term("y")));
    }

    @Test
    void ruleThatIsSwitchedOffDoesNotFire() {
        assertSame(
                term("(=> p q)"), Rewriter.standard().without("implies-as-or").rewrite(term("(=> p q)")));
    }

    @Test
    void loopingRulesAreNamedAndTheRunStaysUsable() {
        Rewriter.Run run = Rewriter.of(RuleFile.parse("""
                        (define-rule innocent ((a Bool)) (not (not a)) a)
                        (define-rule there ((a Int) (b Int)) (< a b) (> b a))
                        (define-rule back ((a Int) (b Int)) (> a b) (< b a))
                        (define-rule grows ((a Int)) (abs a) (- (abs (- a))))""")).run(Budget.unlimited());
        assertEquals(
                List.of("back", "there"),
                assertThrows(RewriteLoopException.class, () -> run.rewrite(term("(and (not (not p)) (< x y))")))
                        .rules());
        assertEquals(
                List.of("grows"),
                assertThrows(RewriteLoopException.class, () -> run.rewrite(term("(abs x)")))
                        .rules());
        assertSame(term("q"), run.rewrite(term("(not (not q))")));
    }
}
