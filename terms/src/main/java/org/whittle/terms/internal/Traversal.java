package org.whittle.terms.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Budget;
import org.whittle.terms.RecursiveFunction;
import org.whittle.terms.Term;

/**
 * The depth-first walk under every pass, on an explicit stack. It keeps no record of what it has seen: {@link #enter}
 * decides. A hook may start another walk on the same object, and an exception leaves the object ready for the next.
 */
public abstract class Traversal {
    private Term[] terms = new Term[16];
    private int[] positions = new int[16];
    private int size;
    private Budget budget;

    protected Traversal(Budget budget) {
        this.budget = budget;
    }

    /** Called each time a term is reached. False skips it, and then {@link #leave} is not called. */
    protected abstract boolean enter(Term term);

    /** Called once all the children of an entered term are done. */
    protected abstract void leave(Term term);

    /**
     * The next term to visit below an entered one, or null for no more. It is asked only when the earlier children
     * are done, so it may skip an argument, or go on to a term computed from their results.
     */
    protected @Nullable Term child(Term term, int position) {
        return position < term.arity() ? term.argument(position) : null;
    }

    /** The {@link #child} of a walk that goes on from the arguments of a recursive call into the function's body. */
    protected static @Nullable Term argumentOrBody(Term term, int position) {
        if (position < term.arity()) {
            return term.argument(position);
        }
        return position == term.arity() && term.operator() instanceof RecursiveFunction function
                ? function.body()
                : null;
    }

    public final Budget budget() {
        return budget;
    }

    /** Charges later walks to another budget, for a pass whose cache outlives one check. */
    public final void chargeTo(Budget next) {
        budget = next;
    }

    /** Walks below the root, spending one unit of work for each term entered. */
    public final void walk(Term root) {
        if (!enter(root)) {
            return;
        }
        int base = size;
        try {
            descend(root);
            while (size > base) {
                Term term = terms[size - 1];
                int position = positions[size - 1]++;
                Term next = child(term, position);
                if (next == null) {
                    size--;
                    leave(term);
                } else if (enter(next)) {
                    descend(next);
                }
            }
        } finally {
            size = base;
        }
    }

    private void descend(Term term) {
        budget.spend(1);
        if (size == terms.length) {
            terms = Arrays.copyOf(terms, 2 * size);
            positions = Arrays.copyOf(positions, 2 * size);
        }
        terms[size] = term;
        positions[size++] = 0;
    }
}
