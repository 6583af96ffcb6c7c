package org.whittle.tactics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.whittle.tactics.Fixture.apply;
import static org.whittle.tactics.Fixture.assertFormulas;
import static org.whittle.tactics.Fixture.goal;
import static org.whittle.tactics.Fixture.labels;
import static org.whittle.tactics.Fixture.term;

import java.util.Arrays;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.whittle.terms.Feature;
import org.whittle.terms.Rational;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.model.BoolValue;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.NumberValue;
import org.whittle.terms.model.Value;

class ChoiceTacticsTest {
    /** The body applied six times to {@code start}: it has {@code acc}, and {@code @} for the number of the round. */
    private static String chain(String start, String body) {
        String chain = "acc";
        for (int i = 6; i > 0; i--) {
            chain = "(let ((acc " + body.replace("@", String.valueOf(i)) + ")) " + chain + ")";
        }
        return "(let ((acc " + start + ")) " + chain + ")";
    }

    private static Set<Object> core(String tactic, String... formulas) {
        return labels(Tactics.parse(tactic).apply(goal(formulas)).refutation().get());
    }

    @Test
    void aRunningMaximumIsAtLeastEachInput() {
        String maximum = chain("x", "(ite (> (f @) acc) (f @) acc)");
        assertEquals(Set.of(1), core("bound-choices", "(< y 3)", "(< " + maximum + " (f 2))"));
        assertFormulas(apply("bound-choices", "(or p (< " + maximum + " x))"), "p");
    }

    @Test
    void aCounterStaysBelowTheLimitThatItIsTestedAgainst() {
        String counter = chain("x", "(ite (= (+ acc 1) n) 0 (+ acc 1))");
        assertEquals(Set.of(0, 1, 3), core("bound-choices", "(< x n)", "(> n 0)", "(> y 0)", "(>= " + counter + " n)"));
    }

    @Test
    void aWordIsANumberOnlyWhereItCannotWrapAround() {
        String claim = "(bvult " + chain("u", "(ite (= (f @) 0) (bvadd acc v) acc)") + " u)";
        assertEquals(Set.of(0, 1, 2), core("bound-choices", "(bvule u #x0f)", "(bvule v #x28)", claim));
        assertFormulas(
                apply("bound-choices", "(bvule u #x10)", "(bvule v #x28)", claim),
                "(bvule u #x10)",
                "(bvule v #x28)",
                claim);
    }

    @Test
    void aConditionKeepsItsBranchFromWrappingAround() {
        String rest = chain("u", "(ite (and (= (f @) 0) (bvule v acc)) (bvsub acc v) acc)");
        assertEquals(Set.of(0), core("bound-choices", "(bvugt " + rest + " u)"));
    }

    @Test
    void theHighBitsThatOperandsLackBoundTheResult() {
        String mixed = chain("#x00", "(ite (bvult acc w) (bvxor acc v) (bvand acc u))");
        assertEquals(Set.of(0, 1), core("bound-choices", "(bvule v #x0a)", "(bvugt " + mixed + " #x0f)"));
    }

    @Test
    void boundsPropagateThroughAChoice() {
        assertFormulas(
                apply("propagate-bounds", "(<= 0 x 9)", "(or p (> (f (ite (> (ite (< x 9) (+ x 1) x) 9) y z)) 0))"),
                "(<= 0 x 9)",
                "(or p (> (f z) 0))");
        assertEquals(Set.of(0, 1), core("propagate-bounds", "(>= x 0)", "(< (ite (> y 0) (+ x y) x) 0)"));
    }

    @Test
    void theCommonPartOfSumsThatWrapAroundIsLifted() {
        assertEquals(Set.of(0), core("lift-wrap-around", "(= (ite p (* 2 x) (- (* 2 x) 16)) (+ (* 2 y) 1))"));
        assertFormulas(
                apply("lift-wrap-around", "(= z (ite p (+ x y) (+ x y (- 256))))"),
                "(= z (+ x y (- 256) (* 256 (ite p 1 0))))");
    }

    @Test
    void guardedEquationsBecomeOneChoice() {
        Goal nested =
                apply("learn-common", "(=> p (= u v))", "(or p q (= u (bvadd v #x01)))", "(or p (not q) (= u #x00))");
        assertEquals(1, nested.size());
        assertTrue(nested.formula(0).uses(Feature.TERM_ITE));
        assertEquals(Set.of(0, 1, 2), labels(nested.assertion(0).dependencies()));
    }

    @Property(seed = "1", tries = 150)
    void learningFromGuardedEquationsKeepsTheModels(@ForAll long seed) {
        Random random = new Random(seed);
        String[] formulas = new String[1 + random.nextInt(4)];
        Arrays.setAll(formulas, i -> guarded(random, 2));
        Term before = goal(formulas).toTerm();
        Term after = apply("learn-common", formulas).toTerm();
        for (int point = 0; point < 4 * 27; point++) {
            Model model = Model.builder()
                    .put(Fixture.symbol("p"), BoolValue.of(point % 2 == 0))
                    .put(Fixture.symbol("q"), BoolValue.of(point % 4 < 2))
                    .put(Fixture.symbol("x"), number(point / 4 % 3))
                    .put(Fixture.symbol("y"), number(point / 12 % 3))
                    .put(Fixture.symbol("z"), number(point / 36))
                    .build();
            assertEquals(model.bool(before), model.bool(after), before + " became " + after);
        }
    }

    private static String guarded(Random random, int depth) {
        if (depth == 0) {
            return pick(
                    random,
                    "(= x y)",
                    "(= x (+ y z))",
                    "(= x 1)",
                    "(= (+ x z) 2)",
                    "(and (= x z) (= y 0))",
                    "(and q (= x y))");
        }
        String guard = pick(random, "p", "(not p)", "p", "(not p)", "q", "(not q)", "(< y z)", "(= z 0)");
        String shape = pick(random, "(=> G A)", "(=> G A)", "(ite G A B)", "(or (and G A) (and (not G) B))");
        return shape.replace("G", guard)
                .replace("A", guarded(random, random.nextInt(depth)))
                .replace("B", guarded(random, 0));
    }

    @Test
    void aBoundedIntegerWhoseBitsMatterBecomesANarrowWord() {
        Goal words = apply("resolve-conversions", "(<= (- 3) x 100)", "(= (bvand u ((_ int_to_bv 8) (+ x 1))) v)");
        assertFalse(words.uses(Feature.INTEGERS), words::toString);
    }

    @Test
    void aFrozenIntegerIsConvertedAtTheWidthOfItsBounds() {
        Goal input = goal("(<= 0 x 5)", "(= (bvand u ((_ int_to_bv 8) x)) v)").freeze(Fixture.symbol("x"));
        assertFormulas(
                apply(Tactics.resolveConversions(), input),
                "(<= 0 x 5)",
                "(= (bvand u ((_ zero_extend 5) ((_ int_to_bv 3) x))) v)");
    }

    @Test
    void aSumOfWordsThatCannotWrapAroundBecomesOneOfIntegers() {
        String sum = "(bvadd ((_ int_to_bv 8) x) ((_ int_to_bv 8) y))";
        assertFormulas(
                apply("resolve-conversions", "(<= 0 x 99)", "(<= 0 y 99)", "(bvult " + sum + " #x05)"),
                "(<= 0 x 99)",
                "(<= 0 y 99)",
                "(< (+ x y) 5)");
    }

    /** Each point of the input satisfies the result just if it does the input, with each new word read as what it stands for. */
    @Property(seed = "2", tries = 150)
    void resolvingConversionsKeepsTheModels(@ForAll long seed) {
        Random random = new Random(seed);
        int low = random.nextInt(12) - 8;
        String bounds = "(<= " + Terms.integer(low) + " x " + Terms.integer(low + random.nextInt(12)) + ")";
        String comparison =
                "(" + pick(random, "=", "bvult", "bvsle") + " " + word(random, 2) + " " + word(random, 1) + ")";
        String mixed = "(" + pick(random, "=", "<=", ">") + " (" + pick(random, "ubv_to_int", "sbv_to_int") + " "
                + word(random, 1) + ") " + integer(random) + ")";
        Goal input = goal(
                bounds,
                pick(random, "(<= 0 y 3)", "(<= (- 1) y 2)", "(<= y 3)"),
                "(xor " + comparison + " " + mixed + ")");
        Term result = apply(
                        Tactics.resolveConversions(),
                        random.nextInt(3) == 0 ? input.freeze(Fixture.symbol("x")) : input)
                .toTerm();
        Term open = result.transform(part -> part.operator() instanceof Symbol symbol && symbol.isFresh()
                ? symbol.standsFor().get()
                : part);
        for (int x = low; x < low + 12; x++) {
            for (int y = -1; y <= 3; y++) {
                Model model = Model.builder()
                        .put(Fixture.symbol("x"), number(x))
                        .put(Fixture.symbol("y"), number(y))
                        .build();
                boolean inBounds = model.bool(input.formula(0)) && model.bool(input.formula(1));
                assertTrue(!inBounds || model.bool(input.toTerm()) == model.bool(open), input + " became " + result);
            }
        }
        assertTrue(result.freeSymbols()
                .forAll(symbol ->
                        symbol.isFresh() || term("(+ x y)").freeSymbols().contains(symbol)));
    }

    private static String word(Random random, int depth) {
        if (depth == 0) {
            return pick(
                            random,
                            "((_ int_to_bv 4) I)",
                            "((_ int_to_bv 4) I)",
                            "((_ sign_extend 2) ((_ int_to_bv 2) I))",
                            "(concat #b1 ((_ int_to_bv 3) I))",
                            "#xd")
                    .replace("I", integer(random));
        }
        return pick(
                        random,
                        "A",
                        "(bvadd A B)",
                        "(bvsub A B)",
                        "(bvmul #x3 A)",
                        "(bvnot A)",
                        "(bvxor A B)",
                        "(ite (< x y) A B)")
                .replace("A", word(random, depth - 1))
                .replace("B", word(random, 0));
    }

    private static String integer(Random random) {
        return pick(
                random,
                "x",
                "y",
                "(- x y 3)",
                "(* 5 x)",
                "(* x y)",
                "(div x 3)",
                "(mod (+ x y) 5)",
                "(ite (> x 0) y 9)");
    }

    private static Value number(int value) {
        return NumberValue.of(Rational.of(value), Sort.INT);
    }

    private static String pick(Random random, String... options) {
        return options[random.nextInt(options.length)];
    }
}
