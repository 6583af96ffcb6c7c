package org.whittle.bench.micro;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.whittle.bench.workload.MixedFormulas;
import org.whittle.rewriter.Rewriter;
import org.whittle.solver.Sat;
import org.whittle.solver.Unsat;
import org.whittle.solver.backend.Outcome;
import org.whittle.terms.BitVectors;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.Counters;

/** Each benchmark still runs, and still does the work that it is named for. */
class BenchmarksTest {
    private static void assertDoes(EngineCheck check, String counter, long least) {
        Counters counters = new Counters();
        check.engine().report(counters);
        Map<String, Long> counts = counters.view();
        assertTrue(counts.getOrDefault(counter, 0L) >= least, counts::toString);
    }

    @Test
    void constructionBuildsNewTermsAndFindsKnownOnes() {
        TermConstruction benchmark = new TermConstruction();
        Term chain = benchmark.newTerms();
        assertEquals(TermConstruction.LENGTH, chain.height());
        assertNotEquals(chain, benchmark.newTerms());
        assertTrue(benchmark.knownTerms());
    }

    @Test
    void parsingReadsEveryFormula() {
        assertEquals(
                MixedFormulas.generate(Parsing.FORMULAS),
                new Parsing().parse().assertions().asJava());
    }

    @Test
    void rewritingChangesTheFormulasButNotTheirValues() {
        Rewriting benchmark = new Rewriting();
        List<Term> simplified = benchmark.simplify();
        assertNotEquals(benchmark.formulas, simplified);
        assertEquals(values(benchmark.formulas), values(simplified));
    }

    private static List<Term> values(List<Term> formulas) {
        return formulas.stream()
                .map(formula -> Rewriter.simplify(formula.transform(term -> term.isConstant() ? valueFor(term) : term)))
                .toList();
    }

    private static Term valueFor(Term constant) {
        int number = constant.toString().hashCode() & 15;
        return constant.sort().isBitVec()
                ? BitVectors.bitVec(number, constant.sort().width())
                : Terms.integer(number);
    }

    @Test
    void propagationAssignsEveryVariableEachTimeWithoutAConflict() {
        PropagationCascade benchmark = new PropagationCascade();
        assertEquals(PropagationCascade.VARIABLES, benchmark.propagate());
        assertEquals(PropagationCascade.VARIABLES, benchmark.propagate());
        assertEquals(0, benchmark.core.conflicts());
    }

    @Test
    void congruenceClosureRefutesByMerging() {
        EngineCheck check = new CongruenceClosure().refute();
        assertInstanceOf(Outcome.Refuted.class, check.outcome());
        assertDoes(check, "equality.merges", 100);
    }

    @Test
    void pivotingSolvesByPivots() {
        EngineCheck check = new Pivoting().solve();
        assertInstanceOf(Outcome.Satisfied.class, check.outcome());
        assertDoes(check, "arith.pivots", 10);
    }

    @Test
    void blastingEncodesGates() {
        EngineCheck check = new Blasting().blast();
        assertInstanceOf(Outcome.Satisfied.class, check.outcome());
        assertDoes(check, "bv.encoded-gates", 1000);
    }

    @Test
    void roundTripsGiveTheKnownAnswers() {
        RoundTrip benchmark = new RoundTrip();
        for (int query = 0; query < 20; query++) {
            Class<?> expected = benchmark.queries.isSatisfiable(query) ? Sat.class : Unsat.class;
            assertInstanceOf(expected, benchmark.pushCheckPop());
        }
    }

    @Test
    void theExecutorCanFailEachTestAndNoBoundsCheck() {
        assertEquals(SymbolicExecution.BYTES, new SymbolicExecution().explore());
    }

    @Test
    void everyLevelOfAPathIsFeasibleWithScopesAndWithForks() {
        for (String kind : new String[] {"bytes", "integers", "definitions"}) {
            Branching benchmark = new Branching();
            benchmark.kind = kind;
            benchmark.buildPath();
            assertEquals(Branching.DEPTH, benchmark.push());
            assertEquals(Branching.DEPTH, benchmark.fork());
        }
    }
}
