package org.whittle.terms.internal;

import java.util.LinkedHashSet;
import java.util.Set;
import org.whittle.terms.Budget;
import org.whittle.terms.Feature;
import org.whittle.terms.RecursiveFunction;
import org.whittle.terms.Term;

/** Finds the recursive functions that terms call themselves, and not through a body. */
public final class CalledFunctions extends Traversal {
    private final TermSet seen = new TermSet();
    private final Set<RecursiveFunction> called = new LinkedHashSet<>();

    private CalledFunctions(Budget budget) {
        super(budget);
    }

    /** Each function once, in the order of first use. */
    public static Set<RecursiveFunction> in(Iterable<Term> terms, Budget budget) {
        CalledFunctions calls = new CalledFunctions(budget);
        for (Term term : terms) {
            calls.walk(term);
        }
        return calls.called;
    }

    @Override
    protected boolean enter(Term term) {
        return term.uses(Feature.RECURSION) && seen.add(term);
    }

    @Override
    protected void leave(Term term) {
        if (term.operator() instanceof RecursiveFunction function) {
            called.add(function);
        }
    }
}
