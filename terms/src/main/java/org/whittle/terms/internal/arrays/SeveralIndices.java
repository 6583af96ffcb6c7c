package org.whittle.terms.internal.arrays;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Binder;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.Binders;
import org.whittle.terms.internal.TermSet;

/**
 * Prepares an array of arrays for a reader that knows it as one array with several indices. Such an array has no rows,
 * so it is written one cell at a time. Where the rows have different defaults it takes a lambda, which Z3 cannot always
 * compare with another.
 */
final class SeveralIndices {
    private SeveralIndices() {}

    static Term uncurried(Term term, ToIntFunction<Sort> levels) {
        int count = levels.applyAsInt(term.sort());
        if (count == 1 || term.is(ArrayOp.SELECT) || asCell(term, count) != null) {
            return term;
        }
        Term filler = filler(term, count);
        List<Term[]> cells = new ArrayList<>();
        if (filler == null || !collectCells(term, new Term[count + 2], 1, filler, cells)) {
            return asLambda(term, count);
        }
        Term array = CurriedArray.constant(term.sort(), filler);
        for (Term[] cell : cells) {
            cell[0] = array;
            array = CurriedArray.store(cell);
        }
        return array;
    }

    static Term[] arguments(Term term, ToIntFunction<Sort> levels) {
        int count = levels.applyAsInt(term.sort());
        Term filler = term.is(ArrayOp.CONST_ARRAY) ? filler(term, count) : null;
        Term[] written = filler != null
                ? new Term[] {filler}
                : term.is(ArrayOp.STORE) ? asCell(term, count) : asRead(term, levels);
        return written != null ? written : term.argumentArray();
    }

    /** The array and the indices, if the term reads one cell of an array with several. */
    private static Term @Nullable [] asRead(Term term, ToIntFunction<Sort> levels) {
        ArrayDeque<Term> parts = new ArrayDeque<>();
        for (Term read = term; read.is(ArrayOp.SELECT) && parts.size() < Sort.MAX_DEPTH; read = read.argument(0)) {
            parts.push(read.argument(1));
            if (parts.size() > 1
                    && parts.size() == levels.applyAsInt(read.argument(0).sort())) {
                parts.push(read.argument(0));
                return parts.toArray(new Term[0]);
            }
        }
        return null;
    }

    /** The array, the indices and the element, if the term is a store to one cell. */
    private static Term @Nullable [] asCell(Term term, int count) {
        Term[] cell = new Term[count + 2];
        Term level = term;
        for (int i = 1; i <= count; i++) {
            if (!level.is(ArrayOp.STORE)) {
                return null;
            }
            cell[i] = level.argument(1);
            level = level.argument(2);
        }
        cell[0] = term.argument(0);
        cell[count + 1] = level;
        return CurriedArray.store(cell) == term ? cell : null;
    }

    /** The element of the constant array that lies under the stores at every level; null if there is none. */
    private static @Nullable Term filler(Term array, int count) {
        Term level = array;
        for (int i = 0; i < count; i++) {
            while (level.is(ArrayOp.STORE)) {
                level = level.argument(0);
            }
            if (!level.is(ArrayOp.CONST_ARRAY)) {
                return null;
            }
            level = level.argument(0);
        }
        return level;
    }

    /** Adds the stores of a value or a row, each laid out as by {@link #asCell}. False if they are not all that differ from the filler. */
    private static boolean collectCells(Term array, Term[] cell, int position, Term filler, List<Term[]> cells) {
        cell[position] = array;
        if (position == cell.length - 1) {
            return cells.add(cell.clone());
        }
        Term base = array;
        TermSet stored = new TermSet();
        for (; base.is(ArrayOp.STORE); base = base.argument(0)) {
            cell[position] = base.argument(1);
            boolean isOwnPlace = base.argument(1).isValue() && stored.add(base.argument(1));
            if (!isOwnPlace || !collectCells(base.argument(2), cell, position + 1, filler, cells)) {
                return false;
            }
        }
        for (int level = position; level < cell.length - 1; level++) {
            if (!base.is(ArrayOp.CONST_ARRAY)) {
                return false;
            }
            base = base.argument(0);
        }
        return base == filler;
    }

    private static Term asLambda(Term term, int count) {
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
