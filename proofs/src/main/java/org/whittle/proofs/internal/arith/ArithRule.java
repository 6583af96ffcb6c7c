package org.whittle.proofs.internal.arith;

import org.whittle.proofs.internal.ProofRule;
import org.whittle.proofs.internal.StepClaim;
import org.whittle.terms.Rational;
import org.whittle.terms.Term;
import org.whittle.terms.model.NumberValue;

/** The rules that calculate with polynomials. */
public enum ArithRule implements ProofRule {
    /**
     * The premises and the denied disjuncts, each in {@linkplain SumRelation normal form} and with its weight, add up to
     * a false comparison of numbers. The rounding of the normal form makes cuts and branches instances of this.
     */
    FARKAS {
        @Override
        public boolean holds(StepClaim claim) {
            Term[] denied = claim.denied();
            MonomialSum total = new MonomialSum();
            SumRelation.Sign sign = SumRelation.Sign.AT_MOST;
            for (int i = 0; i < claim.arguments.length; i++) {
                Rational weight = ((NumberValue) claim.arguments[i].operator()).rational();
                if (weight.isZero()) {
                    continue;
                }
                boolean isPremise = i < claim.premises.length;
                SumRelation fact = SumRelation.of(
                        isPremise ? claim.premises[i] : denied[i - claim.premises.length], isPremise, claim.memory);
                ProofRule.require(fact.sign() == SumRelation.Sign.EQUAL
                        || (fact.sign() != SumRelation.Sign.DIFFERENT && weight.signum() > 0));
                sign = fact.sign() == SumRelation.Sign.BELOW ? fact.sign() : sign;
                total.add(fact.sum(), weight);
            }
            return total.isConstant() && !new SumRelation(total, sign).isTrue();
        }
    },

    /** Two numbers are the same polynomial, with the arguments as unknowns. */
    POLYNOMIAL {
        @Override
        public boolean holds(StepClaim claim) {
            return new NumberSums(claim.opaque())
                    .difference(claim.side(0), claim.side(1))
                    .isZero();
        }
    },

    /** Numbers that differ by constants are distinct. */
    OFFSETS {
        @Override
        public boolean holds(StepClaim claim) {
            return new NumberSums(claim.opaque()).separates(claim.conclusion, number -> number);
        }
    },

    /** Two comparisons have the same normal form. */
    COMPARISON {
        @Override
        public boolean holds(StepClaim claim) {
            return claim.side(0).sort().isBool()
                    && SumRelation.of(claim.side(0), true, claim.memory)
                            .meansTheSameAs(SumRelation.of(claim.side(1), true, claim.memory));
        }
    }
}
