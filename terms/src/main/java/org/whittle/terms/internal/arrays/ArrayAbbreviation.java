package org.whittle.terms.internal.arrays;

import java.util.ArrayList;
import java.util.List;
import org.whittle.terms.Sort;
import org.whittle.terms.SortException;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.Variable;
import org.whittle.terms.internal.Binders;
import org.whittle.terms.internal.theory.Abbreviation;
import org.whittle.terms.internal.theory.Sorted;
import org.whittle.terms.internal.theory.Typing;
import org.whittle.terms.internal.theory.Use;

/** The names on arrays that are no operators. */
enum ArrayAbbreviation implements Abbreviation {
    /** SMT-LIB's maps are arrays. */
    APPLY("@", Indices.NONE) {
        @Override
        public Term expand(Use use) {
            if (use.arguments().length < 2) {
                throw new SortException("'@' takes a map and one or more arguments");
            }
            return ArrayOp.SELECT.read(use.arguments(), null);
        }
    },
    AS_ARRAY("as-array", Indices.FUNCTION) {
        @Override
        public Term expand(Use use) {
            List<Sort> domain = use.function().domain();
            if (domain == null || domain.isEmpty()) {
                throw new SortException("'as-array' needs one declared or defined function with arguments");
            }
            Term array = lambda(domain, use.function().call(variables(domain)));
            for (Term index : use.arguments()) {
                array = Terms.select(array, index);
            }
            return array;
        }
    },
    /** An array with several indices is an array of arrays, so the function is tried at each depth. */
    MAP("map", Indices.FUNCTION) {
        @Override
        public Term expand(Use use) {
            Term[] arrays = use.arguments();
            if (arrays.length == 0) {
                throw new SortException("'map' takes one or more arrays");
            }
            for (int i = 0; i < arrays.length; i++) {
                if (!arrays[i].sort().isArray()
                        || arrays[i].sort().index() != arrays[0].sort().index()) {
                    throw Typing.mismatch(
                            "map", arrays, i, i == 0 ? "an array" : "an array with the first one's index");
                }
            }
            List<Sort> indices = new ArrayList<>();
            for (Sort sort = arrays[0].sort(); ; sort = sort.element()) {
                indices.add(sort.index());
                try {
                    return lambda(indices, use.function().call(elements(arrays, indices)));
                } catch (SortException misfit) {
                    if (!sort.element().isArray()) {
                        throw misfit;
                    }
                }
            }
        }
    };

    private final String symbolName;
    private final Indices indices;

    ArrayAbbreviation(String symbolName, Indices indices) {
        this.symbolName = symbolName;
        this.indices = indices;
    }

    @Override
    public String symbolName() {
        return symbolName;
    }

    @Override
    public Indices indices() {
        return indices;
    }

    /** The variables of nested binders over these sorts, the outermost first. */
    static Term[] variables(List<Sort> sorts) {
        Term[] variables = new Term[sorts.size()];
        for (int i = 0; i < variables.length; i++) {
            variables[i] = Variable.of(variables.length - 1 - i, sorts.get(i));
        }
        return variables;
    }

    private static Term[] elements(Term[] arrays, List<Sort> indices) {
        Term[] elements = new Term[arrays.length];
        for (int i = 0; i < elements.length; i++) {
            elements[i] = Binders.shift(arrays[i], indices.size());
            for (Term index : variables(indices)) {
                elements[i] = Terms.select(elements[i], index);
            }
        }
        return elements;
    }

    static Term lambda(List<Sort> indices, Term body) {
        Term array = body;
        for (int i = indices.size() - 1; i >= 0; i--) {
            array = new Sorted(ArrayOp.LAMBDA, indices.get(i)).apply(array);
        }
        return array;
    }
}
