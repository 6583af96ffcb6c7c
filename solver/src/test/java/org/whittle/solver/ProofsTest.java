package org.whittle.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.whittle.proofs.Proof;
import org.whittle.proofs.ProofReport;
import org.whittle.tactics.Tactic;
import org.whittle.tactics.Tactics;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.smtlib.Script;
import org.whittle.terms.smtlib.SmtLib;

class ProofsTest {
    private static final Settings PROVING = Settings.defaults().withProofs(true);
    private static final String DECLARATIONS = """
            (declare-sort U 0) (declare-const u U) (declare-const v U) (declare-const w U) (declare-fun f (U) U)
            (declare-const p Bool) (declare-const q Bool) (declare-fun g (Int) Int)
            (declare-const x Int) (declare-const y Int) (declare-const z Int) (declare-const a Real) (declare-const b Real)
            (declare-const m (Array Int Int)) (declare-const n (Array Int Int))
            (declare-const i (_ BitVec 6)) (declare-const j (_ BitVec 6))
            (declare-datatype L ((nil) (cons (head Int) (tail L)))) (declare-const l L) (declare-const k L)
            (declare-const S (Set Int)) (declare-const T (Set Int)) (declare-const s String) (declare-const t String)
            (define-fun-rec size ((e L)) Int (ite ((_ is nil) e) 0 (+ 1 (size (tail e)))))
            """;
    private static final Script SYMBOLS = SmtLib.parseScript(DECLARATIONS);

    private static Solver holding(Tactic pipeline, Settings settings, String... formulas) {
        Solver solver = Solver.with(pipeline).configure(settings);
        Arrays.stream(formulas).map(SYMBOLS::term).forEach(solver::add);
        return solver;
    }

    private static Proof proofOf(Result result) {
        return ((Unsat) result).proof();
    }

    @Test
    void searchForTheStepsOfAProofCountsAgainstTheLimit() {
        String[] formulas = {"(= (mod x 4) 1)", "(= (mod x 6) 2)"};
        Solver unlimited = holding(Tactics.standard(), PROVING, formulas);
        unlimited.check();
        Settings enoughForTheCheck =
                PROVING.withWorkLimit(unlimited.statistics().count("work") + 20);
        ProofReport report = proofOf(
                        holding(Tactics.standard(), enoughForTheCheck, formulas).check())
                .check();
        assertTrue(report.holds());
        assertFalse(report.isComplete());
    }

    @Test
    void longChainOfStoresIsProvedOrTrustedWithinTheLimit() {
        Term table = SYMBOLS.term("m");
        for (int i = 0; i < 500; i++) {
            table = Terms.store(table, Terms.integer(i), Terms.integer(7 * i % 500));
        }
        Solver solver = holding(Tactics.standard(), PROVING.withWorkLimit(300_000), "(<= 0 x 499)");
        solver.add(Terms.ge(Terms.select(table, SYMBOLS.term("x")), Terms.integer(500)));
        assertTrue(proofOf(solver.check()).check().holds());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            equality; (= (f (f (f u))) u), (= (f (f u)) u), (distinct (f u) u)
            farkas; (< (+ a b) 1.0), (> (- a b) 2.0), (> b 0.0)
            farkas; (<= 27 (+ (* 11 x) (* 13 y)) 45), (<= (- 10) (- (* 7 x) (* 9 y)) 4)
            division; (= (mod x 4) 1), (= (mod x 6) 2)
            choice; (> (g (ite p x y)) (g x)), (> (g (ite p x y)) (g y))
            array-difference; (= n (store m x (select m x))), (= (g 0) x), (distinct (store n y 1) (store m y 1))
            store-order; (distinct (store (store m x 1) (+ x 1) 2) (store (store m (+ x 1) 2) x 1))
            bits; (bvult (bvurem i j) (bvsub i (bvmul j (bvudiv i j))))
            acyclicity; ((_ is cons) l), ((_ is cons) k), (= (tail l) k), (= (tail k) l)
            unfolding; (= (size l) 0), ((_ is cons) l), ((_ is nil) (tail l))
            membership; (set.subset S T), (set.member x S), (not (set.member x (set.union T (set.singleton y))))
            universe; (set.member x S), (not (set.member x (as set.universe (Set Int))))
            instance; (forall ((e Int)) (! (> (g e) (+ e 0)) :pattern ((g e)))), (< (g (g x)) x)
            skolem; (exists ((e Int)) (and (> (g e) x) (< (g e) y))), (< y x)
            """)
    void proofIsCompleteAndReadsBack(String rule, String formulas) {
        String[] asserted = formulas.split(", ", -1);
        String script = DECLARATIONS
                + Arrays.stream(asserted)
                        .map(formula -> "(assert " + formula + ")")
                        .collect(Collectors.joining());
        boolean isUsed = false;
        for (Tactic pipeline : List.of(Tactics.standard(), Tactics.skip())) {
            Proof proof = proofOf(holding(pipeline, PROVING, asserted).check());
            assertTrue(proof.check().isComplete(), proof.check()::toString);
            assertTrue(Proof.parse(script, proof.toString()).check().isComplete());
            isUsed |= proof.steps().exists(step -> step.rule().equals(rule));
        }
        assertTrue(isUsed);
    }

    @Test
    void proofGoesThroughReplayAndOutlivesItsScope() {
        Solver solver = holding(Tactics.standard(), PROVING, "(= x (+ y 1))", "(> (+ z y) 0)", "p");
        assertTrue(solver.check() instanceof Sat);
        solver.push();
        solver.add("small", SYMBOLS.term("(and (< z 0) (or q (< (g x) (g (+ 1 y)))))"));
        Result result = solver.check(SYMBOLS.term("(< x 0)"));
        solver.pop();
        assertTrue(solver.check() instanceof Sat);
        assertTrue(proofOf(result).check().isComplete());
        assertEquals(List.of(0, 1, 3, 4), proofOf(result).usedInputs().asJava());
    }

    @Test
    void proofsCanBeTurnedOnLate() {
        Solver solver = holding(Tactics.standard(), Settings.defaults(), "(= x (+ y 1))", "(< x y)");
        Unsat plain = (Unsat) solver.check();
        assertFalse(plain.hasProof());
        assertThrows(IllegalStateException.class, plain::proof);
        assertTrue(proofOf(solver.configure(PROVING).check()).check().isComplete());
    }

    @Test
    void searchThatIsNotRecordedIsDoneAgain() {
        String[] formulas = {"(or (< x y) (< x z))", "(> x (+ y z))", "(> y 0)", "(> z 0)"};
        assertTrue(proofOf(holding(Tactics.parse("(then split-clause smt)"), PROVING, formulas)
                        .check())
                .check()
                .isComplete());
        assertTrue(proofOf(holding(Tactics.standard(), PROVING.withThreads(2), formulas)
                        .check())
                .check()
                .isComplete());
    }

    @Test
    void stepOfAUsersTacticIsProvedIfItCanBeAndElseTrusted() {
        Tactic right = goal ->
                goal.map("mine", formula -> formula.substitute(SYMBOLS.term("(+ x x)"), SYMBOLS.term("(* 2 x)")));
        assertTrue(proofOf(holding(right, PROVING, "(= (+ x x) 1)").check())
                .check()
                .isComplete());
        Tactic wrong = goal -> goal.map("mine", formula -> Terms.FALSE);
        assertEquals(
                "mine",
                proofOf(holding(wrong, PROVING, "p").check())
                        .check()
                        .trusted()
                        .keySet()
                        .mkString());
    }

    @Test
    void lemmasThatShareAnUnknownAreTrustedTogether() {
        ProofReport report = proofOf(holding(
                                Tactics.skip(),
                                PROVING,
                                "(str.contains s t)",
                                "(str.contains t \"ab\")",
                                "(not (str.contains s \"b\"))")
                        .check())
                .check();
        assertTrue(report.holds(), report::toString);
        assertFalse(report.isComplete());
    }

    @Test
    void checkingCountsItsProofs() {
        Solver solver = holding(Tactics.standard(), Settings.defaults().withProofChecking(true), "(< x y)");
        assertTrue(solver.check(SYMBOLS.term("(< y x)")) instanceof Unsat);
        assertEquals(1, solver.statistics().count("proofs.checked"));
    }

    @Test
    void deepChainNeedsNoDeepStack() {
        Term chain = SYMBOLS.term("u");
        Symbol function = (Symbol) SYMBOLS.term("(f u)").operator();
        for (int i = 0; i < 20_000; i++) {
            chain = function.apply(chain);
        }
        Solver solver = holding(Tactics.standard(), PROVING, "(= u v)");
        solver.add(Terms.distinct(chain, chain.substitute(SYMBOLS.term("u"), SYMBOLS.term("v"))));
        assertTrue(proofOf(solver.check()).check().isComplete());
    }
}
