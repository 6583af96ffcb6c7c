package org.whittle.terms.internal.arrays;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.whittle.terms.Binder;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.Binders;
import org.whittle.terms.internal.theory.Op;

/**
 * Prepares an array of arrays for a reader that knows it as one array with several indices. Such an array has no rows,
 * and each row here may have a default of its own, so it is written as a lambda over all its indices.
 */
final class SeveralIndices {
    private SeveralIndices() {}

    static Term uncurried(Term term, ToIntFunction<Sort> levels) {
        ArrayDeque<Term> indices = new ArrayDeque<>();
        for (Term read = term; read.is(ArrayOp.SELECT); read = read.argument(0)) {
            indices.push(read.argument(1));
            if (indices.size() > 1
                    && indices.size() == levels.applyAsInt(read.argument(0).sort())) {
                Term element = elementAt(read.argument(0), List.copyOf(indices));
                return element == term ? term : Op.of(element).uncurried(element, levels);
            }
        }
        int count = levels.applyAsInt(term.sort());
        if (count == 1) {
            return term;
        }
        List<Sort> sorts = new ArrayList<>();
        for (Sort level = term.sort(); sorts.size() < count; level = level.element()) {
            sorts.add(level.index());
        }
        return ArrayAbbreviation.lambda(
                sorts, elementAt(Binders.shift(term, count), List.of(ArrayAbbreviation.variables(sorts))));
    }

    /** It recurses on the number of indices. */
    private static Term elementAt(Term array, List<Term> indices) {
        if (indices.isEmpty()) {
            return array;
        }
        Term index = indices.get(0);
        List<Term> inner = indices.subList(1, indices.size());
        ArrayDeque<Term> stores = new ArrayDeque<>();
        Term base = array;
        for (; base.is(ArrayOp.STORE); base = base.argument(0)) {
            stores.push(base);
        }
        Term row = base instanceof Binder lambda
                ? lambda.instantiate(index)
                : base.is(ArrayOp.CONST_ARRAY) ? base.argument(0) : Terms.select(base, index);
        Term element = elementAt(row, inner);
        for (Term store : stores) {
            element = Terms.ite(Terms.eq(index, store.argument(1)), elementAt(store.argument(2), inner), element);
        }
        return element;
    }
}
