package org.whittle.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.vavr.collection.List;
import io.vavr.collection.Seq;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.whittle.tactics.Goal;
import org.whittle.tactics.TacticContext;
import org.whittle.tactics.TacticResult;
import org.whittle.tactics.Tactics;
import org.whittle.terms.Assertion;
import org.whittle.terms.Budget;
import org.whittle.terms.smtlib.Script;
import org.whittle.terms.smtlib.SmtLib;

class SliceTest {
    private static final Script SYMBOLS = SmtLib.parseScript("""
            (declare-sort U 0) (declare-const a U) (declare-const b U) (declare-const c U)
            (declare-const x Int) (declare-const y Int) (declare-const z Int) (declare-const n Int) (declare-fun f (Int) Int)
            (declare-datatype Ints ((nil) (cons (head Int) (tail Ints)))) (declare-const s Ints) (declare-const t Ints)
            (define-fun-rec down ((i Int)) Int (ite (<= i 0) n (down (- i 1))))
            """);

    private static Goal goal(Seq<String> formulas) {
        return Goal.of(formulas.zipWithIndex((text, i) -> Assertion.tracked(SYMBOLS.term(text), i)));
    }

    private static int parts(String... formulas) {
        int[] parts = {0};
        Tactics.slice(part -> {
                    parts[0]++;
                    return part;
                })
                .apply(goal(List.of(formulas)));
        return parts[0];
    }

    @Test
    void valuesAndOperatorsLinkNothing() {
        assertEquals(3, parts("(and (< x 1) (< y 1))", "(< (div z 2) 1)", "(< (f x) 1)"));
        assertEquals(2, parts("(distinct a b)", "(= (f 1) (ite (= c c) 1 2))"));
    }

    @Test
    void functionsLinkWhetherDeclaredImplicitOrRecursive() {
        assertEquals(1, parts("(< (f x) 1)", "(< (f y) 1)"));
        assertEquals(1, parts("(= (div x 0) 1)", "(= (div y z) 2)"));
        assertEquals(1, parts("(= (head s) 1)", "(= (head t) 2)"));
        assertEquals(1, parts("(= (down x) 1)", "(< n 0)"));
    }

    @Test
    void sortLinksOnlyWhereItsSizeMayBeLimited() {
        assertEquals(2, parts("(distinct a b)", "(forall ((i Int)) (< (f i) i))"));
        assertEquals(1, parts("(distinct a b)", "(forall ((u U) (v U)) (= u v))"));
        assertEquals(
                1,
                parts("(distinct a b)", "(= ((as const (Array U Int)) x) (store ((as const (Array U Int)) y) c z))"));
    }

    @Test
    void coreIsThatOfOnePartEvenIfAnotherIsUndecided() {
        TacticResult result =
                Tactics.parse("(slice solve-eqs)").apply(goal(List.of("(< x y)", "(= z (+ n 1))", "(< z n)")));
        assertEquals(List.of(1, 2).toSet(), result.refutation().get().labels().toSet());
        assertTrue(Tactics.parse("(slice solve-eqs)")
                .apply(goal(List.of("(< x y)", "(= z 1)")))
                .failure()
                .isDefined());
    }

    @Test
    void partOfAProblemIsLeftAlone() {
        Goal part = Goal.of(
                goal(List.of("(< x y)")).assertions(),
                TacticContext.standard(),
                Budget.unlimited(),
                symbol -> false,
                false,
                0);
        assertEquals(part, SolverTactics.slice().apply(part));
    }

    @Property(seed = "1", tries = 150)
    void verdictIsThatOfOneSearchAndTheJoinedModelHolds(@ForAll("assertions") java.util.List<String> formulas) {
        Goal input = goal(List.ofAll(formulas));
        TacticResult sliced = SolverTactics.slice().apply(input);
        assertEquals(
                SolverTactics.smt().apply(input).refutation().isDefined(),
                sliced.refutation().isDefined());
        assertTrue(sliced.refutation().isDefined() || sliced.model().get().bool(input.toTerm()));
    }

    @Provide
    Arbitrary<java.util.List<String>> assertions() {
        return Arbitraries.of(
                        "(= x 0)",
                        "(= y 0)",
                        "(< 2 z)",
                        "(< z 3)",
                        "(= (div x 0) 1)",
                        "(= (div y 0) 2)",
                        "(= (mod z 0) 5)",
                        "(= (f z) 1)",
                        "(= (f 3) 2)",
                        "(= s nil)",
                        "(= t nil)",
                        "(= (head s) 1)",
                        "(= (head t) 2)",
                        "(distinct a b)",
                        "(= b c)",
                        "(< n 0)",
                        "(= (down 2) 4)")
                .list()
                .ofMaxSize(9)
                .uniqueElements();
    }
}
