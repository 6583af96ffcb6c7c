package org.whittle.terms.internal.arrays;

import org.jspecify.annotations.Nullable;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.theory.SortAbbreviation;

/** Z3's arrays with several indices and SMT-LIB's maps: both are arrays of arrays, with one index at each level. */
enum CurriedArray implements SortAbbreviation {
    ARRAY("Array"),
    MAP("->");

    private final String symbolName;

    CurriedArray(String symbolName) {
        this.symbolName = symbolName;
    }

    @Override
    public String symbolName() {
        return symbolName;
    }

    @Override
    public @Nullable Sort expand(Sort[] arguments) {
        if (arguments.length < 2) {
            return null;
        }
        Sort sort = arguments[arguments.length - 1];
        for (int i = arguments.length - 2; i >= 0; i--) {
            sort = Sort.array(arguments[i], sort);
        }
        return sort;
    }

    /** Whether the sort can be read with this many indices. */
    static boolean takes(Sort sort, int indices) {
        Sort level = sort;
        for (int i = 0; i < indices; i++) {
            if (!level.isArray()) {
                return false;
            }
            level = level.element();
        }
        return true;
    }

    /** The arguments are the array and its indices, up to the given end. */
    static Term select(Term[] arguments, int end) {
        Term level = arguments[0];
        for (int i = 1; i < end; i++) {
            level = Terms.select(level, arguments[i]);
        }
        return level;
    }

    /** The arguments are the array, its indices and the element. */
    static Term store(Term[] arguments) {
        Term stored = arguments[arguments.length - 1];
        for (int i = arguments.length - 2; i >= 1; i--) {
            stored = Terms.store(select(arguments, i), arguments[i], stored);
        }
        return stored;
    }

    /** The element may be that of an inner level. */
    static Term constant(Sort array, Term element) {
        boolean isDeeper = array.isArray() && array.element().isArray() && array.element() != element.sort();
        return ArrayOp.constant(array).apply(isDeeper ? constant(array.element(), element) : element);
    }
}
