package org.whittle.proofs.internal;

import java.util.List;
import org.whittle.terms.Term;

/** A rule that needs no premises. Its arguments pick the instance. */
public interface Axiom extends ProofRule {
    /** Valid formulas, of which a step may state any one. */
    List<Term> formulas(Term... arguments);

    @Override
    default boolean holds(StepClaim claim) {
        List<Term> formulas = formulas(claim.arguments);
        return formulas.contains(claim.conclusion)
                || formulas.stream().anyMatch(formula -> FoldedLiterals.areSame(formula, claim.conclusion));
    }
}
