package org.whittle.terms.internal.smtlib;

import org.jspecify.annotations.Nullable;
import org.whittle.terms.Term;

/** A term whose opening bracket has been read, and that waits for its next subterm. */
abstract class Form {
    /** The form that this one is a subterm of. */
    @Nullable
    Form outer;

    int line;
    int column;

    /** Takes a subterm and reads on to the next; returns the whole term once its closing bracket is read, else null. */
    abstract @Nullable Term take(Term subterm);

    /** Whether the term that is being read is what this form will give. */
    boolean standsForItsPart() {
        return false;
    }
}
