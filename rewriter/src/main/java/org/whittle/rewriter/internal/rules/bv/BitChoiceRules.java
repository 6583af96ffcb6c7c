package org.whittle.rewriter.internal.rules.bv;

import org.jspecify.annotations.Nullable;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;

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
}
