package org.whittle.proofs.internal.arrays;

import org.whittle.proofs.internal.ProofRule;
import org.whittle.proofs.internal.WitnessRule;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;

/** Extensionality. */
public enum ArrayWitness implements WitnessRule {
    /** An index at which two arrays differ, if they do. */
    ARRAY_DIFFERENCE {
        @Override
        public Term formula(Term[] arguments, Symbol... symbols) {
            Term index = symbols[0].apply();
            ProofRule.require(index.sort() == arguments[0].sort().index());
            Term agree = Terms.eq(Terms.select(arguments[0], index), Terms.select(arguments[1], index));
            return Terms.or(Terms.eq(arguments[0], arguments[1]), Terms.not(agree));
        }
    }
}
