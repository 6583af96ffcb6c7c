package org.whittle.terms;

import java.util.Objects;

/** Something that a term may use, anywhere inside it. {@link Term#uses} answers in constant time. */
public final class Feature {
    /** An uninterpreted function with at least one argument. */
    public static final Feature FUNCTIONS = new Feature("functions", 0);

    public static final Feature UNINTERPRETED_SORTS = new Feature("uninterpreted sorts", 1);
    public static final Feature INTEGERS = new Feature("integers", 2);
    public static final Feature REALS = new Feature("reals", 3);
    public static final Feature BIT_VECTORS = new Feature("bit-vectors", 4);
    public static final Feature ARRAYS = new Feature("arrays", 5);
    public static final Feature DATATYPES = new Feature("datatypes", 6);
    public static final Feature SETS = new Feature("sets", 7);
    /** A quantifier or a lambda. */
    public static final Feature BINDERS = new Feature("binders", 8);

    public static final Feature RECURSION = new Feature("recursive functions", 9);
    /** An {@code ite} whose branches are not Boolean. */
    public static final Feature TERM_ITE = new Feature("term ite", 10);

    /** A float or a rounding mode. */
    public static final Feature FLOATS = new Feature("floats", 11);

    /** A set of tuples. */
    public static final Feature RELATIONS = new Feature("relations", 12);

    public static final Feature BAGS = new Feature("bags", 13);

    /** A string or a regular expression. */
    public static final Feature STRINGS = new Feature("strings", 14);

    public static final Feature SEQUENCES = new Feature("sequences", 15);

    /** How many features a term has bits for. */
    static final int ROOM = 38;

    final long bit;
    private final String name;

    private Feature(String name, int position) {
        this.name = name;
        this.bit = 1L << Objects.checkIndex(position, ROOM);
    }

    @Override
    public String toString() {
        return name;
    }
}
