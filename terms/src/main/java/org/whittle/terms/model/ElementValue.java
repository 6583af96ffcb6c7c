package org.whittle.terms.model;

import org.whittle.terms.Sort;
import org.whittle.terms.SortException;
import org.whittle.terms.internal.Hashing;
import org.whittle.terms.internal.Names;

/** An element of an uninterpreted sort. A model numbers each sort's elements from 0. */
public final class ElementValue implements ScalarValue {
    private final Sort sort;
    private final long number;

    private ElementValue(Sort sort, long number) {
        this.sort = sort;
        this.number = number;
    }

    public static ElementValue of(Sort sort, long number) {
        if (!sort.isUninterpreted() || number < 0) {
            throw new SortException(sort + " has no abstract element " + number);
        }
        return new ElementValue(sort, number);
    }

    public long number() {
        return number;
    }

    @Override
    public Sort sort() {
        return sort;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ElementValue that && sort == that.sort && number == that.number;
    }

    @Override
    public int hashCode() {
        return (int) Hashing.combine(sort.hashCode(), number);
    }

    @Override
    public String toString() {
        // The sort's arguments are part of the name, so that no two elements share one.
        String stem = sort.arguments().isEmpty()
                ? sort.name()
                : sort.toString().replaceAll("[()|]", "").replace(' ', '_');
        return "(as " + Names.quoted("@" + stem + "_" + number) + " " + sort + ")";
    }
}
