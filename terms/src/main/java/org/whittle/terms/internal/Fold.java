package org.whittle.terms.internal;

import java.util.Objects;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;

/** Computes one result for each distinct subterm, bottom-up. Results are kept from one call to the next. */
public abstract class Fold<R> extends Traversal {
    private final TermMap<R> results = new TermMap<>();

    protected Fold(Budget budget) {
        super(budget);
    }

    /** The term's result; those of its arguments are in {@link #resultOf}. */
    protected abstract R combine(Term term);

    public final R fold(Term root) {
        walk(root);
        return resultOf(root);
    }

    protected final R resultOf(Term done) {
        return Objects.requireNonNull(results.get(done));
    }

    @Override
    protected final boolean enter(Term term) {
        return !results.containsKey(term);
    }

    @Override
    protected final void leave(Term term) {
        results.put(term, combine(term));
    }
}
