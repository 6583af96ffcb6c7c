package org.whittle.terms.internal;

import org.whittle.terms.Term;

/** A set of terms in insertion order. */
public final class TermSet extends TermIndex {
    /** Whether the term is new. */
    public boolean add(Term term) {
        int before = size();
        return intern(term) == before;
    }

    public boolean contains(Term term) {
        return numberOf(term) != ABSENT;
    }

    /** Takes on another's contents in place of its own. */
    public void copyFrom(TermSet other) {
        copyTerms(other);
    }
}
