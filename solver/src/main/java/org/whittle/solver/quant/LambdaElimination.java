package org.whittle.solver.quant;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Binder;
import org.whittle.terms.Budget;
import org.whittle.terms.Feature;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.Transformer;
import org.whittle.terms.internal.core.CoreOp;

/**
 * Moves lambdas outwards through stores and choices, until they are read or compared. A comparison becomes a quantifier.
 * Each step goes from an array sort to its element sort, which bounds the nesting of calls.
 */
final class LambdaElimination extends Transformer {
    private long indices;

    LambdaElimination(Budget budget) {
        super(budget);
    }

    static boolean occursIn(Term root, Budget budget) {
        return root.uses(Feature.BINDERS) && TermParts.of(root, budget).stream().anyMatch(LambdaElimination::isLambda);
    }

    private static boolean isLambda(Term term) {
        return term instanceof Binder && !term.sort().isBool();
    }

    @Override
    protected @Nullable Term before(Term term) {
        return term.uses(Feature.BINDERS) ? null : term;
    }

    @Override
    protected Term after(Term original, Term term) {
        if (term instanceof Binder || !term.arguments().exists(LambdaElimination::isLambda)) {
            return term;
        }
        if (TermParts.isRead(term)) {
            return isLambda(term.argument(1)) ? term : read(term.argument(0), term.argument(1));
        }
        if (term.is(CoreOp.DISTINCT)) {
            return pairwiseDifferent(term);
        }
        if (term.is(CoreOp.EQ)) {
            Term index = newIndex(term.argument(0));
            return Terms.forall(
                    index, transform(Terms.eq(read(term.argument(0), index), read(term.argument(1), index))));
        }
        if (!term.sort().isArray()) {
            return term;
        }
        Term index = newIndex(term);
        Term element = elementOf(term, index);
        return element == null ? term : Terms.lambda(index, transform(element));
    }

    private static @Nullable Term elementOf(Term array, Term index) {
        if (array.is(CoreOp.ITE)) {
            return Terms.ite(array.argument(0), read(array.argument(1), index), read(array.argument(2), index));
        }
        if (TermParts.isWrite(array)) {
            return Terms.ite(Terms.eq(index, array.argument(1)), array.argument(2), read(array.argument(0), index));
        }
        return array.arity() == 1 && array == Terms.constArray(index.sort(), array.argument(0))
                ? array.argument(0)
                : null;
    }

    private Term pairwiseDifferent(Term distinct) {
        List<Term> pairs = new ArrayList<>();
        for (int i = 0; i < distinct.arity(); i++) {
            for (int j = 0; j < i; j++) {
                pairs.add(Terms.not(transform(Terms.eq(distinct.argument(j), distinct.argument(i)))));
            }
        }
        return Terms.and(pairs);
    }

    private Term newIndex(Term array) {
        return Symbol.witness("index", indices++, array.sort().index()).apply();
    }

    private static Term read(Term array, Term index) {
        return array instanceof Binder lambda ? lambda.instantiate(index) : Terms.select(array, index);
    }
}
