package org.whittle.proofs.internal.bv;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.whittle.proofs.internal.ProofRule;
import org.whittle.proofs.internal.StepClaim;
import org.whittle.proofs.internal.arith.MonomialSum;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.bv.BitVectorOp;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.model.BitVecValue;

/** The rules that calculate with vectors. Their arguments are the terms that they do not look into. */
public enum WordRule implements ProofRule {
    /**
     * Both sides have the same {@linkplain BitReader bits or gate}. A premise is an equation that gives the bits of its left
     * side. So one step ties an operator to its circuit, and slices, extensions and masks need no other rule.
     */
    BITS {
        @Override
        public boolean holds(StepClaim claim) {
            BitReader reader = new BitReader(claim.opaque());
            for (Term premise : claim.premises) {
                ProofRule.require(premise.is(CoreOp.EQ));
                reader.equate(premise.argument(0), premise.argument(1));
            }
            SortedGates sorted = claim.memory.read(SortedGates.class, Terms.TRUE, unused -> new SortedGates());
            Comparator<Term> asGates =
                    (one, other) -> one == other ? 0 : sorted.fold(one).compareTo(sorted.fold(other));
            if (!claim.side(0).sort().isBool()) {
                return Arrays.equals(reader.bitsOf(claim.side(0)), reader.bitsOf(claim.side(1)), asGates);
            }
            Term gate = reader.gateOf(claim.side(0));
            return asGates.compare(gate, claim.side(1)) == 0
                    || asGates.compare(gate, reader.gateOf(claim.side(1))) == 0;
        }
    },

    /** Vectors that differ by constants are distinct. */
    WORD_OFFSETS {
        @Override
        public boolean holds(StepClaim claim) {
            Term first = claim.conclusion.argument(0);
            return first.sort().isBitVec()
                    && new WordSums(claim.opaque())
                            .separates(claim.conclusion, number -> WordSums.wrapped(number, first));
        }
    },

    /** Under {@code bvxor} and {@code bvnot}, two vectors have the same literal and the same operands an odd number of times. */
    PARITY {
        @Override
        public boolean holds(StepClaim claim) {
            TermSet opaque = claim.opaque();
            NavigableSet<Term> odd = new TreeSet<>();
            Consumer<Term> toggle = term -> {
                if (!odd.remove(term)) {
                    odd.add(term);
                }
            };
            toggle.accept(claim.side(0));
            toggle.accept(claim.side(1));
            BigInteger literal = BigInteger.ZERO;
            for (Term highest = odd.pollLast(); highest != null; highest = odd.pollLast()) {
                if (highest.operator() instanceof BitVecValue value) {
                    literal = literal.xor(value.signed());
                } else if (!opaque.contains(highest)
                        && (highest.is(BitVectorOp.BV_XOR) || highest.is(BitVectorOp.BV_NOT))) {
                    literal = highest.is(BitVectorOp.BV_NOT) ? literal.not() : literal;
                    highest.arguments().forEach(toggle);
                } else {
                    return false;
                }
            }
            return literal.signum() == 0;
        }
    },

    /** Two vectors are the same polynomial; or an equation is another with summands moved, or plainly true or false. */
    WORD_POLYNOMIAL {
        @Override
        public boolean holds(StepClaim claim) {
            WordSums sums = new WordSums(claim.opaque());
            if (claim.side(0).sort().isBitVec()) {
                return difference(claim.conclusion, 1, sums).isZero();
            }
            MonomialSum first = difference(claim.side(0), 1, sums);
            Term other = claim.side(1);
            if (other.isValue()) {
                return first.isConstant() && first.isZero() == (other == Terms.TRUE);
            }
            return other.is(CoreOp.EQ)
                    && other.argument(0).sort() == claim.side(0).argument(0).sort()
                    && (first.equals(difference(other, 1, sums)) || first.equals(difference(other, -1, sums)));
        }
    };

    private static MonomialSum difference(Term equation, int sign, WordSums sums) {
        ProofRule.require(equation.is(CoreOp.EQ) && equation.argument(0).sort().isBitVec());
        return sums.reduced(equation.argument(0), equation.argument(1), sign);
    }
}
