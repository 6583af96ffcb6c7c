package org.whittle.proofs.internal;

import org.whittle.terms.Symbol;
import org.whittle.terms.Term;

/** A rule that introduces symbols. The checker sees to it that they are new. */
public interface WitnessRule extends ProofRule {
    /** A formula that some values of the symbols make true, whatever all other symbols are. */
    Term formula(Term[] arguments, Symbol... symbols);

    @Override
    default boolean holds(StepClaim claim) {
        return formula(claim.arguments, claim.witnesses) == claim.conclusion;
    }
}
