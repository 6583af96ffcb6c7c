package org.whittle.terms.internal.theory;

import org.whittle.terms.Operator;
import org.whittle.terms.Sort;
import org.whittle.terms.internal.quant.Annotation;

/** A built-in operator with a sort that its arguments do not give: a constant array's, or a bound variable's. */
public final class Sorted implements Operator {
    private final Op family;
    private final Sort sort;
    private final Annotation annotation;

    public Sorted(Op family, Sort sort) {
        this(family, sort, Annotation.NONE);
    }

    /** The innermost binder of an annotated block. */
    public Sorted(Op family, Sort sort, Annotation annotation) {
        this.family = family;
        this.sort = sort;
        this.annotation = annotation.isEmpty() ? Annotation.NONE : annotation;
    }

    public Annotation annotation() {
        return annotation;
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
        return other instanceof Sorted that
                && family == that.family
                && sort == that.sort
                && annotation.equals(that.annotation);
    }

    @Override
    public int hashCode() {
        return annotation == Annotation.NONE ? sort.hashCode() : 31 * sort.hashCode() + annotation.hashCode();
    }

    @Override
    public String toString() {
        return "(as " + symbolName() + " " + sort + ")";
    }
}
