package org.whittle.terms.internal.theory;

import org.jspecify.annotations.Nullable;
import org.whittle.terms.SortException;
import org.whittle.terms.Term;

/** A built-in name that is no operator of its own: it is read as a term over those that are. */
public interface Abbreviation {
    /** What stands after the name in {@code (_ name ...)}. */
    enum Indices {
        NONE,
        NUMERALS,
        /** Numerals, which Z3 lets have a sign, as in {@code -3}. */
        INTEGERS,
        /** One number, in hexadecimal. */
        CODE,
        FUNCTION
    }

    String symbolName();

    default Indices indices() {
        return Indices.NONE;
    }

    /** A constant that the arguments may name without a declaration, and that hides any other of its name. */
    default @Nullable Term parameter() {
        return null;
    }

    /**
     * The term that the use stands for.
     *
     * @throws SortException if the arguments or indices do not fit
     */
    Term expand(Use use);
}
