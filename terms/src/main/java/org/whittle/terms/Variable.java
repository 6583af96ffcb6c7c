package org.whittle.terms;

import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.theory.Indexed;

/** A bound variable, as a de Bruijn index: 0 belongs to the nearest {@link Binder} around it. */
public final class Variable extends Term {
    private static final Term[] NO_ARGUMENTS = {};

    Variable(Operator operator, Sort sort, long hash) {
        super(operator, sort, NO_ARGUMENTS, hash);
    }

    public static Term of(int index, Sort sort) {
        if (index < 0 || index >= MAX_LOOSE) {
            throw new SortException("a variable can be at most " + (MAX_LOOSE - 1) + " binders away from its own");
        }
        return TermTable.intern(new Indexed(CoreOp.VARIABLE, index), sort, NO_ARGUMENTS);
    }

    public int index() {
        return index(0);
    }
}
