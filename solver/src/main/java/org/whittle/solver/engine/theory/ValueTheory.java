package org.whittle.solver.engine.theory;

import org.whittle.terms.Term;
import org.whittle.terms.model.Value;

/**
 * A theory that gives every term of its sorts a value by itself, as arithmetic and bit-vectors do. It need know nothing
 * of congruence closure: a term with a foreign operator is a variable to it, and equalities between shared terms arrive
 * as ordinary atoms. Those are binary, and {@code distinct} never reaches it.
 */
public interface ValueTheory extends TheorySolver {
    /** Another theory uses this internalised term, so {@link #value} will be asked for it at each final check. */
    default void share(Term term) {}

    /**
     * Whether its equalities are so cheap that congruence closure should exchange them during search, and not only when
     * a final check finds the values at odds with the classes.
     */
    default boolean sharesEagerly() {
        return false;
    }

    /** The final check at {@link CheckEffort#VALUES}. */
    boolean findValues();

    @Override
    default boolean finalCheck(CheckEffort effort) {
        return effort != CheckEffort.VALUES || findValues();
    }

    /** The value of a shared term or a constant, in the model that {@link #findValues} has just found. */
    Value value(Term term);

    /** Changes that model, where it is cheap, so that fewer shared terms are equal by chance. */
    default void spreadValues() {}
}
