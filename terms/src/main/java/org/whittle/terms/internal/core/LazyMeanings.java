package org.whittle.terms.internal.core;

import org.jspecify.annotations.Nullable;
import org.whittle.terms.Binder;
import org.whittle.terms.RecursiveFunction;
import org.whittle.terms.Term;
import org.whittle.terms.internal.Binders;
import org.whittle.terms.internal.theory.PartialEvaluation;
import org.whittle.terms.model.BoolValue;
import org.whittle.terms.model.Value;

/**
 * The meanings that do not follow from the values of all arguments. Connectives and {@code ite} look only at those that
 * decide them, which is what ends a recursion.
 */
final class LazyMeanings {
    private LazyMeanings() {}

    static boolean decides(Term connective, int position, PartialEvaluation evaluation) {
        boolean decisive = connective.is(CoreOp.OR) || (connective.is(CoreOp.IMPLIES) && position == 1);
        return evaluation.resultOf(connective.argument(position)) == BoolValue.of(decisive);
    }

    static @Nullable Value connective(Term term, PartialEvaluation evaluation) {
        boolean allKnown = true;
        for (int i = 0; i < term.arity(); i++) {
            if (decides(term, i, evaluation)) {
                return BoolValue.of(!term.is(CoreOp.AND));
            }
            allKnown &= evaluation.resultOf(term.argument(i)) != null;
        }
        return allKnown ? BoolValue.of(term.is(CoreOp.AND)) : null;
    }

    static @Nullable Term takenBranch(Term ite, PartialEvaluation evaluation) {
        return evaluation.resultOf(ite.argument(0)) instanceof BoolValue condition
                ? ite.argument(condition.isTrue() ? 1 : 2)
                : null;
    }

    /** One instance with the decisive value gives the quantifier that value. */
    static @Nullable Value quantifier(Binder binder, BoolValue decisive, PartialEvaluation evaluation) {
        int ordinal = 0;
        Term instance = evaluation.instance(binder, ordinal);
        boolean allKnown = instance != null;
        while (instance != null) {
            Object result = evaluation.resultOf(instance);
            if (result == decisive) {
                return decisive;
            }
            allKnown &= result != null;
            instance = evaluation.instance(binder, ++ordinal);
        }
        return allKnown ? BoolValue.of(!decisive.isTrue()) : null;
    }

    /** The body of a recursive call over the values of the arguments. */
    static @Nullable Term unfolded(Term call, PartialEvaluation evaluation) {
        Value[] values = evaluation.argumentValues(call);
        if (values == null) {
            return null;
        }
        Term[] arguments = new Term[values.length];
        for (int i = 0; i < values.length; i++) {
            arguments[i] = evaluation.literal(values[i]);
        }
        return Binders.instantiate(((RecursiveFunction) call.operator()).body(), arguments);
    }
}
