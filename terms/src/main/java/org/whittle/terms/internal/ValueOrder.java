package org.whittle.terms.internal;

import org.whittle.terms.internal.theory.SortKind;
import org.whittle.terms.model.Value;

/** A total order on the values of one sort: the natural one for scalars, and that of their terms for the rest. */
public final class ValueOrder {
    private ValueOrder() {}

    public static int compare(Value left, Value right) {
        return SortKind.of(left.sort()).compare(left, right);
    }
}
