package org.whittle.terms.internal.smtlib;

import org.jspecify.annotations.Nullable;
import org.whittle.terms.Sort;
import org.whittle.terms.SortException;
import org.whittle.terms.Term;

/** A function whose applications are made by code outside the reader, as the helpers of a rule file are. */
public interface Macro {
    /**
     * The term for these arguments.
     *
     * @param ascribed the sort given with {@code as}, if any
     * @throws SortException if the arguments do not fit
     */
    Term expand(Term[] arguments, @Nullable Sort ascribed);
}
