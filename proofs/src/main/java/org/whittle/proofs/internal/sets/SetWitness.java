package org.whittle.proofs.internal.sets;

import org.whittle.proofs.internal.ProofRule;
import org.whittle.proofs.internal.WitnessRule;
import org.whittle.terms.Sets;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;

/** Extensionality. */
public enum SetWitness implements WitnessRule {
    /** An element that only one of two sets has, if they differ. */
    SET_DIFFERENCE {
        @Override
        public Term formula(Term[] arguments, Symbol... symbols) {
            Term element = symbols[0].apply();
            ProofRule.require(element.sort() == arguments[0].sort().element());
            return Terms.or(
                    Terms.eq(arguments[0], arguments[1]),
                    Terms.xor(Sets.member(element, arguments[0]), Sets.member(element, arguments[1])));
        }
    },

    /** An element of the first set that the second lacks, if there is one. */
    NOT_SUBSET {
        @Override
        public Term formula(Term[] arguments, Symbol... symbols) {
            Term element = symbols[0].apply();
            ProofRule.require(element.sort() == arguments[0].sort().element());
            return Terms.or(
                    Sets.subset(arguments[0], arguments[1]),
                    Terms.and(Sets.member(element, arguments[0]), Terms.not(Sets.member(element, arguments[1]))));
        }
    }
}
