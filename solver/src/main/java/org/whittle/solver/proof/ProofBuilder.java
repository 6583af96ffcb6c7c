package org.whittle.solver.proof;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
 * Builds the proof of one {@code unsat} from its end backwards. The pipeline has recorded which formula came from which, and
 * the search which clause from which. Why each follows is worked out here, and only for those that the refutation uses.
 */
public final class ProofBuilder {
    private final Drafting drafting;
    private final Lemmas lemmas;
    private final Entailment entailment;
    private final TermMap<Draft> inputs = new TermMap<>();
    private final Map<Deduction, Draft> steps = new HashMap<>();

    private ProofBuilder(List<Term> formulas, Rewriter rewriter, Budget budget) {
        drafting = new Drafting(formulas, TheoryProvers.spelling(formulas));
        lemmas = new Lemmas(drafting, rewriter, budget);
        List<Draft> all = new ArrayList<>();
        for (Term formula : formulas) {
            int number = all.size();
            all.add(Draft.assumed(drafting.plain(formula), number));
            if (!inputs.containsKey(formula)) {
                inputs.put(formula, all.get(number));
            }
        }
        entailment = new Entailment(lemmas, this::stepOf, all);
    }

    /** Once the budget is exhausted, what would take a search is trusted. */
    public static Proof build(List<Term> inputs, Dependencies refutation, Rewriter rewriter, Budget budget) {
        ProofBuilder builder = new ProofBuilder(inputs, rewriter, budget);
        return Proof.of(inputs, Assembly.of(builder.stepOf(Deduction.latestIn(refutation)), builder.drafting));
    }

    private Draft stepOf(Deduction deduction) {
        Draft input = inputs.get(deduction.conclusion);
        return input != null
                ? input
                : steps.computeIfAbsent(
                        deduction, wanted -> Draft.deferred(drafting.plain(wanted.conclusion), () -> prove(wanted)));
    }

    private Draft stepOf(Assertion assertion) {
        return stepOf(Deduction.of(assertion));
    }

    private Draft prove(Deduction deduction) {
        if (deduction.evidence instanceof Refutation search) {
            return new SearchProof(search, lemmas, this::stepOf)
                    .of(
                            search,
                            Terms.FALSE,
                            search.assumptions.stream().map(this::stepOf).toList());
        }
        return entailment.prove(deduction);
    }
}
