package org.whittle.terms.internal.theory;

import org.jspecify.annotations.Nullable;
import org.whittle.terms.Sort;
import org.whittle.terms.SortException;

/** A built-in name for a sort that is no kind of its own. It is tried before a kind with the same name. */
public interface SortAbbreviation {
    String symbolName();

    /**
     * The sort that the name stands for over these; null if it does not take so many.
     *
     * @throws SortException if they do not fit
     */
    @Nullable
    Sort expand(Sort[] arguments);
}
