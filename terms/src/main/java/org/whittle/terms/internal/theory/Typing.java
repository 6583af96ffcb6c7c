package org.whittle.terms.internal.theory;

import org.whittle.terms.Operator;
import org.whittle.terms.Sort;
import org.whittle.terms.SortException;
import org.whittle.terms.Term;

/** The checks from which sort rules are made. Each throws {@link SortException} with the place of the misfit. */
public final class Typing {
    private Typing() {}

    public static void count(Object operator, Term[] arguments, int expected) {
        if (arguments.length != expected) {
            String noun = expected == 1 ? " argument" : " arguments";
            throw new SortException("'" + operator + "' takes " + expected + noun + ", not " + arguments.length);
        }
    }

    public static void expect(Object operator, Term[] arguments, int position, Sort expected) {
        if (arguments[position].sort() != expected) {
            throw mismatch(operator, arguments, position, expected.toString());
        }
    }

    /** Returns the sort, which all the arguments have. */
    public static Sort all(Object operator, Term[] arguments, Sort expected) {
        for (int i = 0; i < arguments.length; i++) {
            expect(operator, arguments, i, expected);
        }
        return expected;
    }

    /** Returns {@code Bool}; all the arguments have the sort. */
    public static Sort predicate(Object operator, Term[] arguments, Sort expected) {
        all(operator, arguments, expected);
        return Sort.BOOL;
    }

    /** Returns the argument's sort, which is of the kind. */
    public static Sort ofKind(Object operator, Term[] arguments, int position, SortKind kind) {
        Sort sort = arguments[position].sort();
        if (SortKind.of(sort) != kind) {
            throw mismatch(operator, arguments, position, kind.inWords());
        }
        return sort;
    }

    public static SortException mismatch(Object operator, Term[] arguments, int position, String expected) {
        return new SortException("argument " + (position + 1) + " of '" + operator + "' must be " + expected + ", not "
                + arguments[position].sort());
    }

    /** The member of a family with one index, which has a lower bound. */
    public static Operator indexAtLeast(Op family, int index, int least) {
        if (index < least) {
            throw new SortException("the index of '" + family + "' must be at least " + least + ", not " + index);
        }
        return new Indexed(family, index);
    }
}
