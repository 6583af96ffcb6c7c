package org.whittle.proofs.internal.bv;

import org.jspecify.annotations.Nullable;
import org.whittle.proofs.internal.core.TruthValues;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;
import org.whittle.terms.internal.Fold;
import org.whittle.terms.internal.core.CoreOp;

/** Builds gates again, with their operands in today's order. That depends on names, which printing a proof changes. */
final class SortedGates extends Fold<Term> {
    SortedGates() {
        super(Budget.unlimited());
    }

    @Override
    protected @Nullable Term child(Term term, int position) {
        return TruthValues.isConnective(term) ? super.child(term, position) : null;
    }

    @Override
    protected Term combine(Term gate) {
        if (gate.is(CoreOp.NOT)) {
            return BitTerms.not(resultOf(gate.argument(0)));
        }
        if (gate.is(CoreOp.XOR) || (gate.is(CoreOp.AND) && gate.arity() == 2)) {
            Term left = resultOf(gate.argument(0));
            Term right = resultOf(gate.argument(1));
            return gate.is(CoreOp.XOR) ? BitTerms.xor(left, right) : BitTerms.and(left, right);
        }
        if (!gate.is(CoreOp.ITE)) {
            return gate;
        }
        Term test = gate.argument(0);
        return test.is(CoreOp.XOR) && test.arguments().contains(gate.argument(2))
                ? BitTerms.majority(resultOf(test.argument(0)), resultOf(test.argument(1)), resultOf(gate.argument(1)))
                : BitTerms.ite(resultOf(test), resultOf(gate.argument(1)), resultOf(gate.argument(2)));
    }
}
