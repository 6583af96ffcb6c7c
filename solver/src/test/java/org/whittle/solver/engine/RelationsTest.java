package org.whittle.solver.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.whittle.solver.engine.EngineRun.expect;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RelationsTest {
    private static final String DECLARED = """
            (declare-sort U 0) (declare-const x U) (declare-const y U) (declare-const pair (Tuple U U))
            (declare-const R (Relation U U)) (declare-const Q (Relation U U)) (declare-const S (Relation U))
            (declare-const bits (Relation Bool Bool)) (declare-fun rank (U) Int)
            (define-fun plus ((r (Relation U U))) (Relation U U) (rel.tclosure r))
            (define-fun size ((r (Relation U U))) Int (set.card r))
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            unsat | (and (set.member pair R) (not (set.member pair (rel.transpose (rel.transpose R)))))
            unsat | (distinct (rel.transpose (rel.join R Q)) (rel.join (rel.transpose Q) (rel.transpose R)))
            unsat | (and (set.member (tuple x y) (rel.iden S)) (distinct x y))
            unsat | (not (set.subset (rel.iden S) (rel.product S S)))
            sat   | (and (set.member (tuple x y) R) (not (set.member (tuple x x) (plus R))))
            unsat | (and (= R (set.singleton (tuple x x))) (distinct x y) (set.member (tuple x y) (plus R)))
            sat   | (and (set.member (tuple x y) (set.minus (plus R) (set.union R (rel.join R R)))))
            sat   | (and (set.member (tuple x y) R) (distinct x y) (set.subset R (rel.join R R)))
            unsat | (and (set.subset R Q) (not (set.subset (plus R) (plus Q))))
            unsat | (and (set.subset (rel.join R R) R) (distinct R (plus R)))
            unsat | (and (set.subset (rel.join S R) S) (not (set.subset (rel.join S (plus R)) S)))
            unsat | (and (set.member (tuple x x) (plus R)) (forall ((a U) (b U)) (=> (set.member (tuple a b) R) (< (rank a) (rank b)))))
            sat   | (and (= (size R) 3) (= (size (plus R)) 6))
            unsat | (and (= (size R) 2) (> (size (plus R)) 4))
            unsat | (< (size (plus R)) (size R))
            unsat | (and (= (size R) 1000000) (distinct (size (rel.transpose R)) 1000000))
            unknown | (and (= (size R) 1000000) (= (size (rel.join R R)) 999))
            unsat | (and (= (set.card bits) 1) (= (set.card (rel.join bits bits)) 2))
            """)
    void decides(String answer, String formula) {
        expect(answer, DECLARED + "(assert " + formula + ")");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            unsat | (and (= (set.inter R Q) (rel.join Q Q)) (not (set.subset (rel.tclosure (rel.join Q Q)) (rel.tclosure R))))
            sat   | (set.member (tuple x blue) (set.minus (rel.tclosure R) (set.union R (rel.join R R))))
            unsat | (not (set.subset (rel.tclosure R) (set.union R (rel.join R R) (rel.join R (rel.join R R)))))
            """)
    void valuesOfASmallSortTakeThePlaceOfWitnesses(String answer, String formula) {
        EngineRun run = expect(answer, """
                (declare-datatype Colour ((red) (green) (blue))) (declare-const x Colour)
                (declare-const R (Relation Colour Colour)) (declare-const Q (Relation Colour Colour))
                """ + "(assert " + formula + ")");
        assertEquals(0, run.count("relations.witnesses"));
    }

    @Test
    void closureUnderAJoinIsFollowedOnlyFromTheRowsThatMeetIt() {
        int length = 100;
        StringBuilder script =
                new StringBuilder("(declare-const R (Relation Int Int)) (declare-const S (Relation Int))");
        for (int node = 0; node < length; node++) {
            script.append("(assert (set.member (tuple " + node + " " + (node + 1) + ") R))");
        }
        EngineRun run = expect(
                "sat", script + "(assert (= S (rel.join (rel.tclosure R) (set.singleton (tuple " + length + ")))))");
        assertEquals(length, run.model().relation(run.script.term("S")).size());
        assertTrue(run.count("lemmas.relation") < 5L * length);
    }
}
