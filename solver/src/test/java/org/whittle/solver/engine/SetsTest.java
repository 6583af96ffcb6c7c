package org.whittle.solver.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.whittle.solver.engine.EngineRun.expect;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SetsTest {
    private static final String DECLARED = """
            (declare-sort U 0) (declare-const x Int) (declare-const y Int) (declare-const crowd (Set U))
            (declare-const A (Set Int)) (declare-const B (Set Int)) (declare-const C (Set Int))
            (declare-const nibbles (Set (_ BitVec 4))) (declare-const family (Set (Set Bool)))
            (declare-fun f ((Set Int)) Int)
            (define-fun size ((s (Set Int))) Int (set.card s))
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            unsat | (and (set.member x A) (set.subset A B) (not (set.member y B)) (<= x y x))
            unsat | (distinct (set.minus A (set.minus A B)) (set.inter A B))
            unsat | (and (set.subset A B) (distinct (set.singleton (set.subset A B)) (set.singleton true)))
            unsat | (distinct (f (set.union A B)) (f (set.union B A)))
            unsat | (> (size (set.union A B)) (+ (size A) (size B)))
            unsat | (and (set.member x A) (set.member y A) (< x y) (= (size A) 1))
            sat   | (and (set.member x A) (set.member y A) (= (size A) 1))
            sat   | (and (= (set.card nibbles) 15) (not (set.member #x3 nibbles)))
            unsat | (and (= (set.card nibbles) 16) (not (set.member #x3 nibbles)))
            sat   | (= (set.card family) 4)
            unsat | (= (set.card family) 5)
            sat   | (and (= (size (set.inter A (set.range 5 9))) 4) (= (size A) 6) (not (set.member 7 A)))
            unsat | (and (= (size (set.union (set.range 1 x) (set.range 3 8))) 7) (>= x 2))
            """)
    void decides(String answer, String formula) {
        expect(answer, DECLARED + "(assert " + formula + ")");
    }

    @Test
    void sizesThatOnlyFractionsMeetAreRefuted() {
        // Every element is in exactly two of the three sets, so the sizes add up to an even number.
        EngineRun run = expect("unsat", DECLARED + """
                (assert (= C (set.union (set.minus A B) (set.minus B A))))
                (assert (= (size A) (size B) (size C) 1001))""");
        assertTrue(run.count("sets.counting-refinements") > 0);
    }

    @Test
    void billionElementsAreCountedAndNotListed() {
        EngineRun run = expect("sat", DECLARED + """
                (assert (= (size A) (set.card crowd) 1000000000)) (assert (= (size (set.minus A B)) 7))""");
        assertEquals(
                1_000_000_000, run.model().set(run.script.term("crowd")).size().intValue());
        assertTrue(run.count("equality.nodes") < 20);
    }
}
