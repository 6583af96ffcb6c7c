package org.whittle.solver.axioms;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Assertion;
import org.whittle.terms.Reason;

/**
 * The part of a theory's meaning that depends on which terms the user wrote, and so cannot wait for the engine. Its
 * axioms are inputs like the user's own: they are replayed and simplified, and a model is checked on them.
 */
public interface TheoryAxioms {
    /**
     * Adds the axioms that a further input calls for, together with those before it.
     *
     * @param position greater than that of every input that is not forgotten
     */
    void notice(int position, Assertion input, List<Assertion> axioms);

    /** Forgets the inputs at this position and after it. */
    void forgetFrom(int position);

    /** Why no axioms can give the present inputs their meaning, so that neither answer holds; null if they can. */
    @Nullable
    Reason doubt();

    /** The same state, for a solver that goes its own way. */
    TheoryAxioms copy();
}
