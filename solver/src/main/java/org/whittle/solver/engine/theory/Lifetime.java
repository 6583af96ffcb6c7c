package org.whittle.solver.engine.theory;

/** How long the SAT core keeps a lemma. */
public enum Lifetime {
    /** Until the present scope is popped. */
    SCOPE,

    /** Like a learned clause. The theory must be able to find the lemma again. */
    FORGETTABLE
}
