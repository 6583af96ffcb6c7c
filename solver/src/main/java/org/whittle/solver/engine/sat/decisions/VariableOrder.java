package org.whittle.solver.engine.sat.decisions;

import org.whittle.terms.internal.IntList;

/** Which variable to decide next. Until the first conflict, the oldest comes first. */
interface VariableOrder {
    void reserve(int capacity);

    /** Takes the next variable in numbering, with the lowest priority. */
    void add(int variable);

    /** Drops the variable with the highest number. */
    void remove(int variable);

    /** The variable may be decided again. */
    void reopen(int variable);

    /** Rewards the variables of one conflict, which are all assigned. */
    void bumpAll(IntList variables);

    void moveToFront(int variable);

    /** The best variable that is neither assigned nor eliminated. There must be one. */
    int best();

    boolean precedes(int first, int second);
}
