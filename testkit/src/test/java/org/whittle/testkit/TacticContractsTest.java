package org.whittle.testkit;

import io.vavr.collection.Array;
import io.vavr.collection.Seq;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.whittle.tactics.NamedTactic;
import org.whittle.tactics.Tactic;
import org.whittle.tactics.TacticParameters;
import org.whittle.tactics.Tactics;
import org.whittle.terms.Feature;
import org.whittle.terms.Term;
import org.whittle.terms.smtlib.SmtLib;

/** Every tactic that has a service line goes through the kit, alone and in random compositions. */
class TacticContractsTest {
    private static final Seq<NamedTactic> ACTIVE = Tactics.available()
            .reject(tactic -> Array.of("skip", "fail", "fail-if-undecided").contains(tactic.name()));

    /** The rules leave these quantifiers alone, since they have too many instances. */
    private static final Seq<Term> QUANTIFIED = SmtLib.parseScript("""
            (define-sort V () (_ BitVec 4)) (declare-fun f (V V) V) (declare-const v V) (declare-const w V)
            (assert (forall ((i V) (j V)) (= (f j i) (bvadd i (bvand j w)))))
            (assert (exists ((i V) (j V)) (bvult (f i v) (bvxor j w))))
            """).assertions();

    /** Chance builds no long chain of choices, no choice between sums that wrap around, and no bounded conversion. */
    private static final Seq<Term> CHOICES = SmtLib.parseScript("""
            (declare-const p Bool) (declare-const x Int) (declare-const y Int) (declare-const z Int) (declare-const v (_ BitVec 4))
            (define-fun raise ((a Int) (b Int)) Int (ite (> b 0) (+ a b) a))
            (assert (<= 0 x 5))
            (assert (or p (< (raise (raise (raise (raise x y) z) y) z) 0)))
            (assert (< z (ite p (+ x y) (+ x y 4))))
            (assert (bvult v (bvxor v ((_ int_to_bv 4) x))))
            """).assertions();

    private static final Seq<Term> TWO_VALUED = SmtLib.parseScript("""
            (declare-const x Int) (declare-const y Int) (declare-const z Int)
            (assert (<= 0 x)) (assert (< x 2)) (assert (or (= y 3) (= y (- 1)))) (assert (< (+ x (* 2 y) z) 4))
            """).assertions();

    private static final Seq<Term> TABLES = SmtLib.parseScript("""
            (declare-const a (Array Int Int)) (declare-fun f (Int) Int) (declare-const i Int) (declare-const j Int)
            (assert (= (f 0) 5)) (assert (= (f 1) 2)) (assert (< (f i) (select (store (store a 0 1) j 3) i)))
            """).assertions();

    private static final Seq<Term> PRODUCTS = SmtLib.parseScript("""
            (declare-const x Int) (declare-const y Int) (declare-const z Int)
            (assert (<= (- 2) x 3)) (assert (<= 1 y)) (assert (< (* y y y) 9))
            (assert (or (> (* x y) 6) (< (div x y) z) (= (mod z y) (+ (* x x) 1))))
            """).assertions();

    @TestFactory
    Stream<DynamicTest> eachTacticKeepsTheContracts() {
        return ACTIVE.toJavaStream().map(tactic -> DynamicTest.dynamicTest(tactic.name(), kit(tactic)::check));
    }

    private static TacticKit kit(NamedTactic tactic) {
        if (tactic.name().equals("expand-tables")) {
            return Explored.kit(tactic.with(TacticParameters.EXPAND_TABLES_MIN_ROWS, 1), 80)
                    .withExample(TABLES);
        }
        if (tactic.name().equals("lia2card")) {
            return Explored.kit(tactic.with(TacticParameters.LIA2CARD_MIN_SUMMANDS, 1), 80)
                    .withExample(TWO_VALUED);
        }
        TacticKit kit = Explored.kit(tactic, 80);
        if (Array.of("nia2bv", "propagate-bounds").contains(tactic.name())) {
            return kit.withExample(PRODUCTS);
        }
        if (Array.of("bound-choices", "lift-wrap-around", "resolve-conversions").contains(tactic.name())) {
            return kit.withExample(CHOICES);
        }
        return Array.of("skolemize", "find-macros", "qe").contains(tactic.name()) ? kit.withExample(QUANTIFIED) : kit;
    }

    @TestFactory
    Stream<DynamicTest> theStandardPipelineKeepsTheContracts() {
        return TacticKit.tests(List.of(Tactics.standard()));
    }

    @Test
    void theStandardPipelineKeepsTheContractsUnderBinders() {
        Explored.kit(Tactics.standard().then(Tactics.ackermannize(), Tactics.elimTermIte(), Tactics.ctxSimplify()), 60)
                .over(Feature.BINDERS, Feature.FUNCTIONS, Feature.BIT_VECTORS)
                .check();
    }

    @TestFactory
    Stream<DynamicTest> tacticsForQuantifiersKeepTheContractsAmongOthers() {
        return Stream.of(
                        "(then find-macros skolemize solve-eqs elim-unconstrained)",
                        "(then snf simplify find-macros ackermannize)",
                        "(then elim-unconstrained qe reduce-args)")
                .map(text -> DynamicTest.dynamicTest(
                        text,
                        Explored.kit(Tactics.parse(text), 60)
                                .over(Feature.BINDERS, Feature.FUNCTIONS, Feature.BIT_VECTORS)::check));
    }

    @Property(seed = "5", tries = 20, shrinking = ShrinkingMode.OFF)
    void compositionsKeepTheContracts(@ForAll("compositions") Tactic tactic, @ForAll long seed) {
        TacticKit.of(tactic).withTries(12).withSeed(seed).check();
    }

    @Provide
    Arbitrary<Tactic> compositions() {
        Arbitrary<List<NamedTactic>> picks = Arbitraries.of(
                        ACTIVE.reject(Tactic::splitsOrSolves).asJava())
                .list()
                .ofSize(5);
        Arbitrary<String> shapes = Arbitraries.of(
                "(then %s %s simplify %s %s %s)",
                "(then (repeat (then simplify %s %s) 3) (or-else (then %s fail) %s) %s)",
                "(then %s (repeat (or-else split-clause skip) 2) %s %s (par-or %s %s))",
                "(then %s (par-then (or-else split-clause skip) (then %s %s)) %s %s (or-else smt skip))");
        return picks.flatMap(five -> shapes.map(shape -> Tactics.parse(String.format(shape, five.toArray()))));
    }
}
