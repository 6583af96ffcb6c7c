package org.whittle.solver.engine.theory;

import org.whittle.terms.Term;
import org.whittle.terms.model.Value;

/**
 * A theory that gives every term of its sorts a value by itself, as arithmetic and bit-vectors do. It knows nothing of
 * congruence closure: a term with a foreign operator is a variable to it, and equalities between shared terms arrive
 * as ordinary atoms. Those are binary, and {@code distinct} never reaches it.
 */
public interface ValueTheory extends TheorySolver {
    /** Another theory uses this internalised term, so {@link #value} will be asked for it at each final check. */
    void share(Term term);

    /**
     * The value of a shared term or a constant, in one model of the assignment that {@link #finalCheck} has just
     * accepted.
     */
    Value value(Term term);

    /** Changes that model, where it is cheap, so that fewer shared terms are equal by chance. */
    default void spreadValues() {}
}
