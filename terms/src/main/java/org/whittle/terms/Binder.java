package org.whittle.terms;

import org.whittle.terms.internal.Binders;
import org.whittle.terms.internal.theory.Sorted;

/**
 * A quantifier or lambda over one variable; several variables are nested binders. The variable has no name, so terms
 * that differ only in names are equal. {@link Terms#forall}, {@link Terms#exists} and {@link Terms#lambda} build them. {@link Quantifier} builds and reads whole blocks, with their patterns.
 */
public final class Binder extends Term {
    Binder(Operator operator, Sort sort, Term[] body, long hash) {
        super(operator, sort, body, hash);
    }

    public Sort variableSort() {
        return ((Sorted) operator()).sort();
    }

    public Term body() {
        return argument(0);
    }

    /** The body with a term in place of the variable. */
    public Term instantiate(Term value) {
        return Binders.instantiate(body(), Terms.convert(value, variableSort()));
    }
}
