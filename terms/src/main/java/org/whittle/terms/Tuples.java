package org.whittle.terms;

import org.whittle.terms.internal.datatypes.TupleSorts;

/**
 * Constructors for tuples, meant for static import. A {@linkplain Sort#tuple tuple sort} is a datatype with one
 * constructor, and its values are {@link org.whittle.terms.model.DatatypeValue}s. Fields are numbered from 0. These never
 * simplify, and throw {@link SortException} if the arguments do not fit.
 */
public final class Tuples {
    /** The most fields of a tuple. */
    public static final int MAX_WIDTH = 1000;

    private Tuples() {}

    public static Term tuple(Term... fields) {
        Sort[] sorts = new Sort[fields.length];
        for (int i = 0; i < sorts.length; i++) {
            sorts[i] = fields[i].sort();
        }
        return TupleSorts.constructorOf(Sort.tuple(sorts)).apply(fields);
    }

    public static Term tupleSelect(Term tuple, int position) {
        return selector(tuple, position).apply(tuple);
    }

    /** An abbreviation for the tuple of the replacement and the other fields. */
    public static Term tupleUpdate(Term tuple, int position, Term replacement) {
        Constructor constructor = selector(tuple, position).constructor();
        Term[] fields = new Term[constructor.arity()];
        for (int i = 0; i < fields.length; i++) {
            fields[i] = i == position ? replacement : tupleSelect(tuple, i);
        }
        return constructor.apply(fields);
    }

    /** An abbreviation for the tuple of the fields at these positions, which may repeat. */
    public static Term tupleProject(Term tuple, int... positions) {
        TupleSorts.constructorOf(tuple.sort());
        Term[] fields = new Term[positions.length];
        for (int i = 0; i < fields.length; i++) {
            fields[i] = tupleSelect(tuple, positions[i]);
        }
        return tuple(fields);
    }

    private static Selector selector(Term tuple, int position) {
        Constructor constructor = TupleSorts.constructorOf(tuple.sort());
        if (position < 0 || position >= constructor.arity()) {
            throw new SortException(tuple.sort() + " has no field " + position + "; fields are numbered from 0");
        }
        return constructor.selectors().get(position);
    }
}
