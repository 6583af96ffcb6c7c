package org.whittle.terms.internal.theory;

import org.whittle.terms.Operator;
import org.whittle.terms.Sort;

/** A built-in operator with a sort that its arguments do not give: a constant array's, or a bound variable's. */
public final class Sorted implements Operator {
    private final Op family;
    private final Sort sort;

    public Sorted(Op family, Sort sort) {
        this.family = family;
        this.sort = sort;
    }

    public Sort sort() {
        return sort;
    }

    @Override
    public String symbolName() {
        return family.symbolName();
    }

    @Override
    public Operator family() {
        return family;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Sorted that && family == that.family && sort == that.sort;
    }

    @Override
    public int hashCode() {
        return sort.hashCode();
    }

    @Override
    public String toString() {
        return "(as " + symbolName() + " " + sort + ")";
    }
}
