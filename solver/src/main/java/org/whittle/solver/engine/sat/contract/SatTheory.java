package org.whittle.solver.engine.sat.contract;

import org.whittle.terms.internal.IntList;

/**
 * What the SAT core asks of the reasoning above it. The theory reads assigned literals off the core's trail, and
 * answers by calling the core: it propagates, raises a conflict, adds lemmas and makes variables.
 */
public interface SatTheory {
    /**
     * Called whenever unit propagation ends without a conflict, so at least once on each level before the next is
     * opened, and again as long as it assigns a literal or adds a lemma.
     */
    void propagate();

    /** Appends true literals, assigned before this one, that imply it. The handle is the one given with it. */
    void explain(int literal, int handle, IntList antecedents);

    /**
     * Called on a full assignment, in which eliminated variables have values too.
     *
     * @return true to accept it; false if the search must go on, because of a conflict, a lemma, a new variable or an
     *     exhausted budget
     */
    boolean finalCheck();

    /** An unassigned literal to decide next, or {@link SatLiterals#NONE} to leave the choice to the core. */
    int nextDecision();

    /** The literal to decide, given the core's choice of an observed variable: that literal or its negation. */
    int choosePhase(int literal);

    /** A decision level is about to be opened. */
    void pushLevel();

    /** Levels were undone; the trail is already cut. Must not call the core, except to read. */
    void popLevels(int count);

    /** The core is about to restart; variables and lemmas may be added. */
    void restarting();
}
