package org.whittle.tactics.internal.functions;

import org.jspecify.annotations.Nullable;
import org.whittle.terms.Term;

/** Sorts whose values are looked up as functions are. A constant that is only ever read can go as a function does. */
public interface TableSorts {
    /** Whether the term looks its first argument up, at the others. */
    boolean isRead(Term term);

    /** Whether the term is its first argument, with the third at the second. */
    boolean isWrite(Term term);

    /**
     * A value for the table that a read looks at, at which it has this result.
     *
     * @param earlier the value that suits the reads before this one; null for the first
     */
    Term satisfying(Term read, Term result, @Nullable Term earlier);
}
