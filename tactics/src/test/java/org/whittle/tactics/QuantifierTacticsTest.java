package org.whittle.tactics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.whittle.tactics.Fixture.apply;
import static org.whittle.tactics.Fixture.assertFormulas;
import static org.whittle.tactics.Fixture.goal;
import static org.whittle.tactics.Fixture.labels;
import static org.whittle.tactics.Fixture.skips;
import static org.whittle.tactics.Fixture.term;

import io.vavr.collection.Array;
import io.vavr.collection.Seq;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.whittle.rewriter.Rewriter;
import org.whittle.terms.Feature;
import org.whittle.terms.Operator;
import org.whittle.terms.Quantifier;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.model.Model;

class QuantifierTacticsTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            (forall ((i Int) (j Int) (k Int)) (< (f j) 0)); (forall ((j Int)) (< (f j) 0))
            (forall ((i Int) (j Int)) (=> (= (+ i 1) (f j)) (< (g i j) 0))); (forall ((j Int)) (< (g (- (f j) 1) j) 0))
            (exists ((i Int) (j Int) (k Int)) (and (= k (f j)) (= j (f i)) (= i x) (< k 0))); (< (f (f x)) 0)
            (forall ((i Int)) (and (< (f i) 0) (or p (< (g i i) 0)))); (and (forall ((i Int)) (< (f i) 0)) (or p (forall ((i Int)) (< (g i i) 0))))
            (exists ((i Int) (j Int)) (and (< (f i) 0) (< (g j j) 0))); (and (exists ((i Int)) (< (f i) 0)) (exists ((j Int)) (< (g j j) 0)))
            (exists ((k (Array Int Int))) (< (f (select (store k x 0) y)) 0)); (exists ((i Int)) (< (f (ite (= y x) 0 i)) 0))
            (exists ((i Int)) (and (= m (store (store m x 1) y i)) (< (f i) 0))); (and (= m (store (store m x 1) y (select m y))) (< (f (select m y)) 0))
            (forall ((k Bool)) (< (f (ite k x y)) 0)); (and (< (f x) 0) (< (f y) 0))
            (forall ((k Pair)) (< (g (fst k) 0) 0)); (forall ((i Int)) (< (g i 0) 0))
            (forall ((l Ints)) (or (= l nil) (< (f (head l)) 0))); (forall ((i Int)) (< (f i) 0))
            (forall ((i Int)) (! (=> (= i 3) (< (f i) 0)) :pattern ((f i)))); (< (f 3) 0)
            """)
    void rulesRemoveVariables(String formula, String expected) {
        assertSame(Rewriter.simplify(term(expected)), Rewriter.simplify(term(formula)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(forall ((i Int) (j Int)) (! (or (not (= i 0)) (< (g i j) 0)) :pattern ((g i j))))",
                "(forall ((i Int) (j Int)) (! (< (f i) 0) :pattern ((g i j))))",
                "(forall ((i Int)) (! (and (< (f i) 0) (< (g i i) 0)) :pattern ((f i))))",
                "(forall ((i Int) (l Ints)) (! (< (f i) 0) :pattern ((head (cons i l)))))"
            })
    void rulesKeepAFormThatTheUsersPatternMatches(String formula) {
        assertEquals(
                Quantifier.of(term(formula)).get().patterns(),
                Quantifier.of(Rewriter.simplify(term(formula))).get().patterns());
    }

    @Test
    void patternsFollowTheTermsThatTheyMatch() {
        assertFormulas(
                apply("solve-eqs", "(= x 2)", "(forall ((i Int)) (! (< (f i) 0) :pattern ((g i (+ 1 x)))))"),
                "(forall ((i Int)) (! (< (f i) 0) :pattern ((g i 3))))");
    }

    @Test
    void groundPartOfAPatternGoesOnceItsValueIsKnown() {
        assertFormulas(
                apply("solve-eqs", "(= x 2)", "(forall ((i Int)) (! (< (g i i) 0) :pattern ((g i i) x)))"),
                "(forall ((i Int)) (! (< (g i i) 0) :pattern ((g i i))))");
    }

    @Test
    void longChainOfDefinedVariablesGoesInOneFiring() {
        Seq<Term> chain = Array.tabulate(5000, i -> Terms.constant("v" + i, Sort.INT));
        Operator f = term("(f 0)").operator();
        Term links = Terms.and(chain.zipWith(chain.prepend(term("x")), (next, last) -> Terms.eq(next, f.apply(last))));
        assertSame(Terms.TRUE, Rewriter.simplify(Quantifier.exists(chain, links).toTerm()));
    }

    @Test
    void nnfTurnsANegatedQuantifierIntoItsDual() {
        assertSame(
                term("(exists ((i Int) (j Int)) (! (and (< i j) (forall ((k Int)) (not (< j k)))) :qid name))"),
                apply("nnf", "(not (forall ((i Int) (j Int)) (! (=> (< i j) (exists ((k Int)) (< j k))) :qid name)))")
                        .toTerm());
    }

    @Test
    void onlyQuantifiersOfOneExistentialSignAreSkolemised() {
        String some = "(exists ((k Int)) (< (f k) 0))";
        assertFalse(apply("skolemize", "(=> (forall ((k Int)) (< k 0)) (ite p q " + some + "))")
                .uses(Feature.BINDERS));
        for (String kept : List.of("(= p %s)", "(not %s)", "(ite %s p q)", "(=> %s p)", "(< (ite %s 0 1) x)")) {
            assertSame(
                    term(kept.formatted(some)),
                    apply("skolemize", kept.formatted(some)).toTerm());
        }
        assertFalse(apply("snf", "(= p " + some + ")").toTerm().toString().contains("exists"));
    }

    @Test
    void witnessUnderAUniversalIsAFunction() {
        String formula = "(forall ((i Int) (j Int)) (or (< j 0) (exists ((k Int)) (< i (f k)))))";
        assertEquals(
                1, apply("skolemize", formula).trail().introduced().single().arity());
        assertSame(
                term(formula),
                apply("(! skolemize :under-universals false)", formula).toTerm());
    }

    @Test
    void macrosAreExpandedThroughEachOtherAndGetBodies() {
        Goal input = goal(
                "(forall ((i Int) (j Int)) (= (g j i) (- (f i) j)))",
                "(forall ((i Int)) (= (+ (f i) 1) (* 2 i)))",
                "(= (g 1 5) x)",
                "p");
        Goal result = apply(Tactics.findMacros(), input);
        assertFormulas(result, "(= x 8)", "p");
        assertEquals(Set.of(0, 1, 2), labels(result.assertion(0).dependencies()));
        assertEquals(12, result.lift(Model.empty()).integer(term("(g 1 7)")).intValue());
    }

    @Test
    void quasiMacroLeavesTheOtherArgumentsFree() {
        Goal result = apply(
                "find-macros", "(forall ((i Int)) (=> (> i 0) (= (g i (+ i 1)) 7)))", "(= (g 1 2) x)", "(= (g 0 1) y)");
        assertSame(Rewriter.simplify(term("(= x 7)")), result.formula(0));
        assertTrue(result.formula(1).freeSymbols().exists(Symbol::isFresh));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(forall ((i Int)) (= (f (* 2 i)) 3))",
                "(forall ((i Int)) (= (f i) (+ 1 (f (- i 1)))))",
                "(forall ((i Int)) (= (* 2 (f i)) i))",
                "(forall ((i Int)) (= (f i) (down i)))",
                "(and (forall ((i Int)) (= (f i) i)) (forall ((i Int)) (! (< (g i i) 0) :pattern ((f i)))))"
            })
    void axiomThatIsNoDefinitionOrWhoseFunctionIsMatchedStays(String formula) {
        assertTrue(apply("find-macros", formula).trail().isEmpty());
    }

    @Test
    void definitionsThatExpandExponentiallyAreLeftAlone() {
        Seq<Symbol> chain = Array.tabulate(40, i -> Symbol.function("f" + i, List.of(Sort.INT), Sort.INT));
        Term x = term("x");
        Seq<Term> axioms =
                chain.zipWith(chain.tail(), (f, g) -> Terms.forall(x, Terms.eq(f.apply(x), g.apply(g.apply(x)))));
        Tactic limited = Tactics.findMacros().with(TacticParameters.FIND_MACROS_MAX_WORK, 20_000);
        assertEquals(1, skips(limited, Goal.of(Terms.and(axioms))).size());
    }
}
