package org.whittle.solver.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.whittle.solver.engine.EngineRun.expect;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EqualityTest {
    private static final String DECLARED = """
            (declare-sort U 0) (declare-const a U) (declare-const b U) (declare-const c U) (declare-const p Bool)
            (declare-fun f (U) U) (declare-fun g (Int) Int) (declare-fun h (Bool) U)
            (declare-const x Int) (declare-const y Int)
            """;

    private static String each(int count, IntFunction<String> text) {
        return IntStream.range(0, count).mapToObj(text).collect(Collectors.joining(" "));
    }

    @Test
    void congruenceClosesOverCycles() {
        expect("unsat", DECLARED + "(assert (= (f (f (f a))) a (f (f (f (f (f a))))))) (assert (distinct (f a) a))");
    }

    @Test
    void equalitiesAndDisequalitiesArePropagatedWithoutDecisions() {
        EngineRun run = expect("sat", DECLARED + """
                (assert (= a b)) (assert (not (= b c)))
                (assert (= p (and (= (f a) (f b)) (not (= a c)))))""");
        assertEquals(0, run.count("sat.decisions"));
    }

    @Test
    void booleanArgumentsHaveTwoValues() {
        expect("unsat", DECLARED + "(assert (distinct (h p) (h (= a b)) (h (< x y))))");
    }

    @Test
    void wideDistinctNeedsNoAtomForEachPair() {
        String members = each(2000, i -> "(declare-const e" + i + " U)") + "(assert (distinct "
                + each(2000, i -> "e" + i) + "))";
        assertTrue(expect("sat", DECLARED + members).count("sat.variables") < 10);
        expect("unsat", DECLARED + members + "(assert (= e7 (f a))) (assert (= e1900 (f b))) (assert (= a b))");
    }

    @Test
    void moreDistinctsThanSummaryBitsDoNotMix() {
        String triples = each(
                70, i -> "(declare-const k%d U) (assert (distinct k%d (f k%d) (f (f k%d))))".formatted(i, i, i, i));
        expect("sat", DECLARED + triples + "(assert (or (= k0 k64) (= k1 (f k1))))");
    }

    @Test
    void wideDistinctOverNumbersIsSettledByComparingModels() {
        String numbers =
                each(70, i -> "(declare-const n" + i + " Int)") + "(assert (distinct " + each(70, i -> "n" + i) + "))";
        expect("sat", numbers);
        expect("unsat", numbers + "(assert (<= n3 n60 n3))");
    }

    @Test
    void combinationNeedsNoConvexity() {
        EngineRun run = expect(
                "unsat",
                DECLARED + "(assert (<= 1 x 2)) (assert (distinct (g x) (g 1))) (assert (distinct (g x) (g 2)))");
        assertTrue(run.count("combination.disagreements") > 0);
    }

    @Test
    void numbersThatAreMereNamesStayOutOfArithmetic() {
        String names =
                DECLARED + "(declare-const z Int) (assert (distinct (g x) (g z))) (assert (= x y)) (assert (= y z))";
        assertEquals(0, expect("unsat", names).count("lemmas.definition"));
    }

    @Test
    void namesAreTiedToArithmeticThatConstrainsThemLater() {
        expect("unsat", DECLARED + "(assert (= (g x) (g y))) (assert (< (g x) (g y)))");
        expect("unsat", DECLARED + "(assert (not (= (g x) (g y)))) (assert (<= (g x) 3 (g y) (g x)))");
    }

    @Test
    void irrelevantApplicationsGetNoLemmas() {
        EngineRun run = expect("sat", DECLARED + "(assert p) (assert (<= x y x)) (assert (or p (< (g x) (g y))))");
        assertEquals(0, run.count("combination.disagreements"));
    }

    @Test
    void chainOfDiamondsIsSolvedByTransitivityLemmas() {
        int length = 200;
        String diamonds = each(length + 1, i -> "(declare-const a%d U) (declare-const b%d U) (declare-const c%d U)"
                        .formatted(i, i, i))
                + each(length, i -> "(assert (or (= a%d b%d a%d) (= a%d c%d a%d)))"
                        .formatted(i, i, i + 1, i, i, i + 1));
        EngineRun run = expect("unsat", DECLARED + diamonds + "(assert (distinct a0 a" + length + "))");
        assertTrue(run.count("equality.transitivity-lemmas") > 0);
    }

    @Test
    void congruenceThatKeepsRecurringBecomesALemma() {
        int holes = 7;
        String pigeons = each(holes, i -> "(declare-const hole" + i + " U)")
                + each(holes + 1, i -> "(declare-const bird%d U) (assert (or %s))"
                        .formatted(i, each(holes, j -> "(= bird" + i + " hole" + j + ")")))
                + "(assert (distinct " + each(holes + 1, i -> "(f bird" + i + ")") + "))";
        assertTrue(expect("unsat", DECLARED + pigeons).count("equality.congruence-lemmas") > 0);
    }

    @Test
    void quantifierThatNothingNeedsIsLeftAlone() {
        String quantified = "(forall ((i Int)) (> (g i) 0))";

        expect("sat", DECLARED + "(assert p) (assert (or p " + quantified + "))");
        expect("unsat", DECLARED + "(assert (and (< x x) " + quantified + "))");
    }
}
