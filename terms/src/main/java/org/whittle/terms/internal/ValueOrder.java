package org.whittle.terms.internal;

import org.whittle.terms.model.BitVecValue;
import org.whittle.terms.model.BoolValue;
import org.whittle.terms.model.ElementValue;
import org.whittle.terms.model.NumberValue;
import org.whittle.terms.model.Value;

/** A total order on the values of one sort: the natural one for scalars, and that of their terms for the rest. */
public final class ValueOrder {
    private ValueOrder() {}

    public static int compare(Value left, Value right) {
        if (left instanceof NumberValue one && right instanceof NumberValue another) {
            return one.rational().compareTo(another.rational());
        }
        if (left instanceof BitVecValue one && right instanceof BitVecValue another) {
            return one.unsigned().compareTo(another.unsigned());
        }
        if (left instanceof ElementValue one && right instanceof ElementValue another) {
            return Long.compare(one.number(), another.number());
        }
        if (left instanceof BoolValue one && right instanceof BoolValue another) {
            return Boolean.compare(one.isTrue(), another.isTrue());
        }
        return left.term().compareTo(right.term());
    }
}
