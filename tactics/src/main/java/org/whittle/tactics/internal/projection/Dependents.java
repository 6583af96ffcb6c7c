package org.whittle.tactics.internal.projection;

import org.whittle.terms.Budget;
import org.whittle.terms.Term;
import org.whittle.terms.internal.Fold;
import org.whittle.terms.internal.TermSet;

/** Some constants, and the terms that hold any of them. */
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
    protected Boolean combine(Term term) {
        for (int i = 0; i < term.arity(); i++) {
            if (resultOf(term.argument(i))) {
                return true;
            }
        }
        return isOne(term);
    }
}
