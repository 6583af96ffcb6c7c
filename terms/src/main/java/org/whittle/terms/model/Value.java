package org.whittle.terms.model;

import org.whittle.terms.Sort;
import org.whittle.terms.Term;

/**
 * What a term means in a model. Values are immutable and compared by content. Later releases add kinds of value; not
 * for implementing outside Whittle. {@code toString} gives SMT-LIB syntax.
 */
public interface Value {
    Sort sort();

    /** A term without symbols that has this value. */
    Term term();
}
