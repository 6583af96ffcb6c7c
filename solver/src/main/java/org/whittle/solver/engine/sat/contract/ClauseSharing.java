package org.whittle.solver.engine.sat.contract;

import org.whittle.terms.internal.IntList;

/** A core's link with others that search the same formula on other threads. */
public interface ClauseSharing {
    /** Hears of a short learned clause that rests on no tracked input. */
    void offer(IntList clause);

    /** Whether {@link #take} may have something. */
    boolean hasNews();

    /** Fills the list with a clause that the formula implies; false if there is none. */
    boolean take(IntList clause);
}
