package org.whittle.solver.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.whittle.solver.backend.Outcome;
import org.whittle.solver.engine.sat.SearchStyle;
import org.whittle.solver.engine.theory.CheckEffort;
import org.whittle.solver.engine.theory.InferenceKind;
import org.whittle.solver.engine.theory.Justification;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.solver.engine.theory.TheorySolver;
import org.whittle.solver.engine.user.UserTheories;
import org.whittle.terms.Assertion;
import org.whittle.terms.BitVectors;
import org.whittle.terms.Budget;
import org.whittle.terms.Operator;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.internal.theory.Semantics;
import org.whittle.terms.internal.theory.Syntax;
import org.whittle.terms.internal.theory.Theory;
import org.whittle.terms.model.BitVecValue;
import org.whittle.terms.model.Value;
import org.whittle.terms.smtlib.Script;
import org.whittle.terms.smtlib.SmtLib;

/** What the engine promises a theory, shown on one that is written against the interfaces alone. */
class TheoryInterfaceTest {
    private static final Script SYMBOLS = SmtLib.parseScript("""
            (declare-fun lowest ((_ BitVec 4)) (_ BitVec 4)) (declare-fun f ((_ BitVec 4)) Int)
            (declare-const x (_ BitVec 4)) (declare-const y (_ BitVec 4))
            (declare-const i Int) (declare-const j Int) (declare-const k Int) (declare-const p Bool)
            """);
    private static final InferenceKind LOWEST_BIT = InferenceKind.named("lowest-bit");

    private final SmtSearch search = new SmtSearch(0, SearchStyle.STANDARD, new UserTheories(), false);
    private final SolverContext context = new SolverContext(search.parts());
    private final LowestBit theory = new LowestBit(context);

    /** Gives {@code lowest} its meaning, the lowest set bit, for the applications that a model gets wrong. */
    private static final class LowestBit implements TheorySolver {
        final TheoryContext context;
        final List<Term> applications;
        final List<CheckEffort> efforts = new ArrayList<>();
        int certificates;

        LowestBit(TheoryContext context) {
            this.context = context;
            this.applications = context.scopes().newList();
        }

        @Override
        public void termAdded(Term term) {
            if (term.operator().symbolName().equals("lowest")) {
                applications.add(term);
            }
        }

        @Override
        public boolean finalCheck(CheckEffort effort) {
            efforts.add(effort);
            boolean accepted = true;
            for (int i = 0; i < applications.size() && effort == CheckEffort.INSTANTIATION; i++) {
                Term word = applications.get(i).argument(0);
                if (number(applications.get(i)) != Integer.lowestOneBit(number(word))) {
                    Term meaning = BitVectors.bvAnd(word, BitVectors.bvNeg(word));
                    assertTrue(context.state(about(word), Terms.eq(applications.get(i), meaning)));
                    accepted = false;
                }
            }
            return accepted;
        }

        private int number(Term word) {
            return ((BitVecValue) context.valueOf(word)).unsigned().intValue();
        }

        private Justification about(Term word) {
            return new Justification() {
                @Override
                public InferenceKind inference() {
                    return LOWEST_BIT;
                }

                @Override
                public List<Term> certificate() {
                    certificates++;
                    return List.of(word);
                }
            };
        }

        @Override
        public void report(Counters counters) {
            counters.add("lowest.applications", applications.size());
        }
    }

    TheoryInterfaceTest() {
        search.parts().solvers.attach(theory, context);
    }

    private Outcome check(String... formulas) {
        search.begin(Budget.unlimited().limitedTo(1_000_000));
        for (String formula : formulas) {
            search.add(Assertion.input(SYMBOLS.term(formula)));
        }
        return search.solve(List.of(), () -> false);
    }

    private long count(String key) {
        Counters counters = new Counters();
        search.report(counters);
        return counters.view().getOrDefault(key, 0L);
    }

    @Test
    void aTheoryReducesToBitVectorsLazilyAndSharesItsTerms() {
        assertInstanceOf(Outcome.Satisfied.class, check("(= (lowest x) #x4)", "(bvugt x #x4)"));
        assertEquals(
                12, search.snapshot().get().bitVec(SYMBOLS.term("x")).unsigned().intValue());
        assertInstanceOf(Outcome.Refuted.class, check("(= y #x6)", "(distinct (f (lowest y)) (f #x2))"));
    }

    @Test
    void aLemmaGoesWithItsScopeAndCanBeStatedAgain() {
        check("(= (f (lowest x)) 1)");
        long before = count("lemmas.lowest-bit");
        for (int round = 1; round <= 2; round++) {
            search.push();
            assertInstanceOf(Outcome.Refuted.class, check("(= (lowest y) #x3)"));
            search.pop();
            assertEquals(1, count("lowest.applications"));
            assertTrue(count("lemmas.lowest-bit") >= before + round);
        }
        assertInstanceOf(Outcome.Satisfied.class, check());
    }

    @Test
    void anEffortRunsOnlyOnceTheLesserOnesAreAccepted() {
        check("p");
        assertEquals(List.of(CheckEffort.values()), theory.efforts);
        theory.efforts.clear();
        assertInstanceOf(Outcome.Refuted.class, check("(= x y)", "(distinct (f (bvnot x)) (f (bvnot y)))"));
        assertEquals(CheckEffort.STRUCTURES, Collections.max(theory.efforts));
    }

    @Test
    void aLemmaIsRewrittenAndARepeatIsDropped() {
        check("(< i j)");
        search.begin(Budget.unlimited());
        assertTrue(context.state(LOWEST_BIT, SYMBOLS.term("(or (<= j k) (<= k j))")));
        assertFalse(context.state(LOWEST_BIT, SYMBOLS.term("(or (<= j k) (<= k j))")));
        assertTrue(context.state(LOWEST_BIT, SYMBOLS.term("(or (<= (+ j 0) k) false (<= k j))")));
        assertTrue(context.state(LOWEST_BIT, SYMBOLS.term("(= (* 1 k) k)")));
        check();
        assertEquals(1, count("lemmas.lowest-bit"));
    }

    @Test
    void theTermsThatTheEngineHoldsAreNotRewritten() {
        check("(< (+ i 0) j)");
        Term lemma = SYMBOLS.term("(= (+ i 0) (* 1 i))");
        Term rewritten = new LemmaRewriter(search.parts().internalizer, Budget.unlimited()).rewrite(lemma);
        assertEquals(
                Set.of(SYMBOLS.term("(+ i 0)"), SYMBOLS.term("i")),
                new HashSet<>(rewritten.arguments().asJava()));
    }

    @Test
    void aCertificateIsComputedOnlyForAListener() {
        check("(= (lowest x) #x4)", "(bvugt x #x4)");
        assertTrue(count("lemmas.lowest-bit") > 0);
        assertEquals(0, theory.certificates);
        List<Term> certified = new ArrayList<>();
        search.parts().gate.listen((justification, clause) -> certified.addAll(justification.certificate()));
        check("(= (lowest y) #x3)");
        assertEquals(List.of(SYMBOLS.term("y")), certified);
    }

    @Test
    void propagationsAndConflictsNameTheirInferences() {
        Set<String> names = new HashSet<>();
        search.parts()
                .gate
                .listen((justification, clause) ->
                        names.add(justification.inference().toString()));
        assertInstanceOf(Outcome.Refuted.class, check("(< i 3)", "(or (> i 5) (< j i))", "(or (> i 7) (< i j))"));
        assertEquals(Set.of("implied-bound", "farkas"), names);
    }

    /** Operators that no theory of the engine knows. */
    @SuppressWarnings("ImmutableEnumChecker") // Neither a sort nor a declared syntax changes.
    private enum Unclaimed implements Op {
        PREDICATE(Sort.BOOL),
        FUNCTION(Sort.INT);

        private final Sort range;

        private final Syntax syntax = Syntax.unary("unclaimed").declaring(this);

        Unclaimed(Sort range) {
            this.range = range;
        }

        @Override
        public Theory theory() {
            return Theory.CORE;
        }

        @Override
        public Syntax syntax() {
            return syntax;
        }

        @Override
        public Sort resultSort(Operator operator, Term[] arguments) {
            return range;
        }

        @Override
        public Value meaning(Term term, Value[] arguments, Semantics model) {
            return null;
        }
    }

    @Test
    void anOperatorThatNoTheoryClaimsIsAnInternalError() {
        for (Unclaimed operator : Unclaimed.values()) {
            Term application = operator.apply(SYMBOLS.term("i"));
            assertThrows(IllegalStateException.class, () -> context.internalize(application));
        }
    }
}
