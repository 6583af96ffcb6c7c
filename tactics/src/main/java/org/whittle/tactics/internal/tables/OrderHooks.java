package org.whittle.tactics.internal.tables;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;

/** What {@link ExpandTables} asks of a theory whose sorts are ordered, in the order in which their values are sorted. */
public interface OrderHooks {
    /** A condition on an index that holds at the keys before a position, and at none of the others. */
    record Cut(int position, Term isBefore) {}

    /** The comparison of two terms of one of the theory's sorts; null if they have no order. */
    default @Nullable Term atMost(Term low, Term high) {
        return null;
    }

    /** Whether no value lies between two literals, the first of which is the smaller. */
    default boolean areNeighbours(Term key, Term next) {
        return false;
    }

    /** Parts two or more sorted literals, so that neither part is empty. */
    default Cut cut(Term index, List<Term> keys) {
        int half = keys.size() / 2;
        Term isBefore = atMost(index, keys.get(half - 1));
        return isBefore != null ? new Cut(half, isBefore) : new Cut(1, Terms.eq(index, keys.get(0)));
    }
}
