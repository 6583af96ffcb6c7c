package org.whittle.solver.proof;

import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.whittle.proofs.Proof;
import org.whittle.rewriter.Rewriter;
import org.whittle.solver.engine.Refutation;
import org.whittle.solver.proof.drafts.Assembly;
import org.whittle.solver.proof.drafts.Draft;
import org.whittle.solver.proof.drafts.Drafting;
import org.whittle.terms.Assertion;
import org.whittle.terms.Budget;
import org.whittle.terms.Dependencies;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.theory.Deduction;

/**
 * Builds the proof of an {@code unsat} from its end backwards. The pipeline has recorded which formula came from which, and
 * the search which clause from which. Why each follows is worked out here, and only for those that the refutation uses.
 */
public final class ProofBuilder {
    /** The proofs of one solver have much in common, so the work is kept while there is room. */
    private SoftReference<@Nullable Work> kept = new SoftReference<>(null);

    /** Once the budget is exhausted, what would take a search is trusted. */
    public synchronized Proof build(List<Term> inputs, Dependencies refutation, Rewriter rewriter, Budget budget) {
        UnaryOperator<Term> spelling = TheoryProvers.spelling(inputs);
        Work earlier = kept.get();
        Work work = earlier != null && earlier.rewriter == rewriter && earlier.spelling == spelling
                ? earlier
                : new Work(rewriter, spelling);
        kept.clear();
        work.budget = budget;
        work.drafting.begin(inputs);
        Proof proof = Proof.of(inputs, Assembly.of(work.stepOf(Deduction.latestIn(refutation)), work.drafting));
        kept = new SoftReference<>(work.drafting.isReusable() && !budget.isExhausted() ? work : null);
        return proof;
    }

    private static final class Work {
        final Rewriter rewriter;
        final UnaryOperator<Term> spelling;
        final Drafting drafting;
        Budget budget = Budget.unlimited();

        private final Lemmas lemmas;
        private final Entailment entailment;
        private final Map<Deduction, Draft> steps = new HashMap<>();
        private final TermMap<Draft> assumed = new TermMap<>();
        private final Map<Object, SearchProof> searches = new HashMap<>();

        Work(Rewriter rewriter, UnaryOperator<Term> spelling) {
            this.rewriter = rewriter;
            this.spelling = spelling;
            drafting = new Drafting(spelling);
            lemmas = new Lemmas(drafting, rewriter, () -> budget);
            entailment = new Entailment(lemmas, this::stepOf);
        }

        Draft stepOf(Deduction deduction) {
            Term formula = drafting.plain(deduction.conclusion);
            if (!deduction.inference.equals("input") || drafting.numberOf(formula) < 0) {
                return steps.computeIfAbsent(deduction, wanted -> Draft.deferred(formula, () -> prove(wanted)));
            }
            if (!assumed.containsKey(formula)) {
                assumed.put(formula, Draft.assumed(formula));
            }
            return Objects.requireNonNull(assumed.get(formula));
        }

        private Draft stepOf(Assertion assertion) {
            return stepOf(Deduction.of(assertion));
        }

        private Draft prove(Deduction deduction) {
            if (!(deduction.evidence instanceof Refutation search)) {
                return entailment.prove(deduction);
            }
            return searches.computeIfAbsent(search.search(), same -> new SearchProof(search, lemmas, this::stepOf))
                    .of(
                            search,
                            Terms.FALSE,
                            search.assumptions.stream().map(this::stepOf).toList());
        }
    }
}
