package org.whittle.rewriter.internal.rules.bv;

import org.jspecify.annotations.Nullable;
import org.whittle.terms.BitVectors;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.theory.Op;

/** Choices between bit-vector literals. */
final class BitChoiceRules {
    private BitChoiceRules() {}

    /** An operator over one such choice and literals is a choice of literals. */
    static @Nullable Term lift(Term term) {
        int position = -1;
        for (int i = 0; i < term.arity(); i++) {
            if (position < 0 && Bits.isChoiceOfLiterals(term.argument(i))) {
                position = i;
            } else if (!term.argument(i).isValue()) {
                return null;
            }
        }
        if (position < 0) {
            return null;
        }
        Term choice = term.argument(position);
        return Terms.ite(choice.argument(0), atBranch(term, position, 1), atBranch(term, position, 2));
    }

    private static Term atBranch(Term term, int position, int branch) {
        Term[] arguments = term.argumentArray();
        arguments[position] = arguments[position].argument(branch);
        return term.withArguments(arguments);
    }

    /** A bit that is set if another bit is, or is not. */
    static @Nullable Term copiedBit(Term ite) {
        Term condition = ite.argument(0);
        if (!Bits.isChoiceOfLiterals(ite) || Bits.width(ite) != 1 || Op.of(condition) != CoreOp.EQ) {
            return null;
        }
        Term bit = condition.argument(0);
        if (bit.sort() != ite.sort() || !Bits.isOne(condition.argument(1))) {
            return null;
        }
        return Bits.isOne(ite.argument(1)) ? bit : BitVectors.bvNot(bit);
    }
}
