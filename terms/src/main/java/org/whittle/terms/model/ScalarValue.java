package org.whittle.terms.model;

import org.whittle.terms.Operator;
import org.whittle.terms.Term;
import org.whittle.terms.internal.core.CoreOp;

/** A value without parts. It is also the operator of its own literal. */
public interface ScalarValue extends Value, Operator {
    @Override
    default Term term() {
        return apply();
    }

    @Override
    default String symbolName() {
        return toString();
    }

    @Override
    default Operator family() {
        return CoreOp.VALUE;
    }
}
