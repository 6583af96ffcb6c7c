package org.whittle.terms.internal;

import org.jspecify.annotations.Nullable;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;
import org.whittle.terms.internal.quant.Annotation;

/** Some constants, and the terms that hold any of them, if only in a pattern. */
public final class Dependents extends Fold<Boolean> {
    private final TermSet constants = new TermSet();

    public Dependents(Iterable<Term> constants, Budget budget) {
        super(budget);
        constants.forEach(this.constants::add);
    }

    public boolean isOne(Term term) {
        return constants.contains(term);
    }

    public boolean occurIn(Term term) {
        return fold(term);
    }

    @Override
    protected @Nullable Term child(Term term, int position) {
        return Annotation.child(term, position);
    }

    @Override
    protected Boolean combine(Term term) {
        int position = 0;
        for (Term part = child(term, 0); part != null; part = child(term, ++position)) {
            if (resultOf(part)) {
                return true;
            }
        }
        return isOne(term);
    }
}
