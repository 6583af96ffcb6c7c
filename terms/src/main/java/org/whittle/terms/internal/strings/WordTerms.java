package org.whittle.terms.internal.strings;

import java.util.List;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.internal.theory.Sorted;
import org.whittle.terms.model.StringValue;

/** Builds and takes apart the terms of strings and sequences alike. */
public final class WordTerms {
    private WordTerms() {}

    public static boolean isWord(Sort sort) {
        return sort.isString() || sort.isSequence();
    }

    public static Term empty(Sort sort) {
        return sort.isString() ? StringValue.EMPTY.term() : new Sorted(StringOp.EMPTY, sort).apply();
    }

    /** Whether this is the very term {@link #empty}. */
    public static boolean isEmpty(Term word) {
        return word.operator() instanceof StringValue literal ? literal.length() == 0 : word.is(StringOp.EMPTY);
    }

    /** The concatenation of any number of words of the sort. */
    public static Term concat(Sort sort, List<Term> parts) {
        return parts.isEmpty()
                ? empty(sort)
                : parts.size() == 1 ? parts.get(0) : StringOp.CONCAT.apply(parts.toArray(new Term[0]));
    }
}
