package org.whittle.terms.internal;

import org.jspecify.annotations.Nullable;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;

/** Replaces term by term, all at once: a replacement is not looked into. */
public final class Substitution extends Transformer {
    private final TermMap<Term> replacements = new TermMap<>();

    public Substitution(Budget budget) {
        super(budget);
    }

    /** Adds a replacement of the same sort, and drops the results that it may outdate. */
    public void put(Term from, Term to) {
        replacements.put(from, Terms.convert(to, from.sort()));
        forget();
    }

    @Override
    protected @Nullable Term before(Term term) {
        Term replacement = replacements.get(term);
        return replacement == null && term.arity() == 0 ? term : replacement;
    }

    @Override
    protected boolean reachesPatterns() {
        return true;
    }
}
