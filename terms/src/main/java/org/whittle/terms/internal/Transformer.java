package org.whittle.terms.internal;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Binder;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;
import org.whittle.terms.internal.quant.Annotation;

/** Rebuilds terms bottom-up, each distinct subterm once. Results are kept until {@link #forget}. */
public abstract class Transformer extends Traversal {
    private final TermMap<Term> results = new TermMap<>();

    protected Transformer(Budget budget) {
        super(budget);
    }

    /** A result that needs no look at the arguments, or null to go on. */
    protected @Nullable Term before(Term term) {
        return null;
    }

    /** The result, given the term over its transformed arguments. */
    protected Term after(Term original, Term rebuilt) {
        return rebuilt;
    }

    /** Whether the patterns of quantifiers are transformed too. */
    protected boolean reachesPatterns() {
        return false;
    }

    public final Term transform(Term root) {
        walk(root);
        return resultOf(root);
    }

    public final void forget() {
        results.clear();
    }

    protected final Term resultOf(Term done) {
        return Objects.requireNonNull(results.get(done));
    }

    @Override
    protected final boolean enter(Term term) {
        if (results.containsKey(term)) {
            return false;
        }
        Term early = before(term);
        if (early != null) {
            results.put(term, early);
        }
        return early == null;
    }

    @Override
    protected final void leave(Term term) {
        Term[] changed = null;
        for (int i = 0; i < term.arity(); i++) {
            Term result = resultOf(term.argument(i));
            if (result != term.argument(i)) {
                changed = changed == null ? term.argumentArray() : changed;
                changed[i] = result;
            }
        }
        Term rebuilt = changed == null ? term : term.withArguments(changed);
        if (term instanceof Binder && reachesPatterns() && Annotation.hasTerms(term)) {
            rebuilt = Annotation.mapIn(rebuilt, this::transform);
        }
        results.put(term, after(term, rebuilt));
    }
}
