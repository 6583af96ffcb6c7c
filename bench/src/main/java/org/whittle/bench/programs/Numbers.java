package org.whittle.bench.programs;

import org.whittle.terms.Sort;

/** How a program's numbers are encoded. The programs keep them small enough for both to mean the same. */
public enum Numbers {
    INTEGERS(Sort.INT),
    /** Signed, as C's {@code int}. */
    WORDS(Sort.bitVec(32));

    @SuppressWarnings("ImmutableEnumChecker") // Sorts are values.
    final Sort sort;

    Numbers(Sort sort) {
        this.sort = sort;
    }
}
