package org.whittle.terms.internal.core;

import org.whittle.terms.Sort;
import org.whittle.terms.internal.theory.Domains;
import org.whittle.terms.internal.theory.SortKind;
import org.whittle.terms.internal.theory.Theory;
import org.whittle.terms.model.BoolValue;
import org.whittle.terms.model.Value;

/** The two truth values. */
public final class BoolSort extends SortKind {
    public static final SortKind KIND = new BoolSort();

    private BoolSort() {
        super(Theory.CORE, "Bool", 0, 0, null);
    }

    @Override
    public Sort instance(int[] indices, Sort[] arguments) {
        return Sort.BOOL;
    }

    @Override
    public long size(Sort sort, Domains domains) {
        return 2;
    }

    @Override
    public Value valueAt(Sort sort, long ordinal, Domains domains) {
        return BoolValue.of(ordinal != 0);
    }

    @Override
    public boolean isScalar() {
        return true;
    }

    @Override
    public int compare(Value left, Value right) {
        return Boolean.compare(left == BoolValue.TRUE, right == BoolValue.TRUE);
    }
}
