package org.whittle.solver.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.whittle.solver.engine.EngineRun.expect;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BagsTest {
    private static final String DECLARED = """
            (declare-const x Int) (declare-const y Int) (declare-const n Int)
            (declare-const A (Bag Int)) (declare-const B (Bag Int)) (declare-const C (Bag Int))
            (declare-const flags (Bag Bool)) (declare-const nested (Bag (Bag Int))) (declare-fun f ((Bag Int)) Int)
            (define-fun size ((b (Bag Int))) Int (bag.card b)) (define-fun kinds ((b (Bag Int))) Int (size (bag.setof b)))
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            unsat | (and (< n 1) (bag.member x (bag x n)))
            unsat | (and (bag.subbag A B) (> (bag.count x A) (bag.count y B)) (<= x y x))
            unsat | (distinct (bag.union_disjoint A B) (bag.union_disjoint (bag.union_max A B) (bag.inter_min A B)))
            unsat | (distinct (f (bag.union_max A B)) (f (bag.union_disjoint A (bag.difference_subtract B A))))
            unsat | (and (bag.subbag A B) (= (size A) (size B)) (distinct A B))
            unsat | (and (bag.member x A) (bag.member y A) (< x y) (= (size A) 1))
            sat   | (and (bag.member x A) (bag.member y A) (= (size A) 1))
            sat   | (and (= (size A) (size B) 5) (= (size (bag.inter_min A B)) 0))
            unsat | (and (bag.member x A) (= (size (bag.difference_subtract A (bag x 1))) (size A)))
            unsat | (and (= (kinds A) (kinds B) 1000000000) (> (kinds (bag.union_disjoint A B)) 2000000000))
            unknown | (= (kinds A) 1000000000)
            sat   | (and (= (bag.card flags) 1000) (= (bag.card (bag.setof flags)) 2))
            unsat | (= (bag.card (bag.setof flags)) 3)
            unsat | (and (= (bag.card flags) 4) (= (bag.count true flags) 1) (= (bag.count false flags) 2))
            sat   | (and (= (bag.count A nested) 1) (= (bag.count B nested) 2) (= (size A) (size B)))
            unsat | (and (> (size A) 0) (not (bag.member (bag.choose A) A)))
            """)
    void decides(String answer, String formula) {
        expect(answer, DECLARED + "(assert " + formula + ")");
    }

    @Test
    void sizesThatNoSingleElementMeetsAreSplit() {
        EngineRun run = expect(
                "unsat",
                DECLARED
                        + "(assert (distinct (size (bag.inter_min A (bag.union_max B C))) (size (bag.union_max (bag.inter_min A B) (bag.inter_min A C)))))");
        assertTrue(run.count("bags.region-splits") > 0);
    }

    @Test
    void elementsAreCountedAndNotNamed() {
        EngineRun run =
                expect("sat", DECLARED + "(assert (and (= (size A) 100000000000000000000000) (= (kinds A) 500)))");
        assertEquals(500, run.model().bag(run.script.term("A")).elements().size());
        assertTrue(run.count("equality.nodes") < 20);
    }
}
