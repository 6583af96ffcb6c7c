package org.whittle.solver.engine.sat.contract;

import java.util.List;
import org.whittle.terms.Budget;
import org.whittle.terms.internal.IntList;

/** Decides inequalities over literals that may take any value from 0 to 1. */
public interface Relaxation {
    /** What was found, which says what the list of findings holds. */
    enum Finding {
        /** The literals that are more than half true in a solution. */
        SOLUTION,
        /** The positions of rows that cannot hold together. */
        CONTRADICTION,
        /** Nothing, since the budget ran out. */
        NOTHING
    }

    /** The search starts with the preferred literals true, and every other variable at one half. It tries to give the preferred variables whole values. */
    Finding solve(List<LinearRow> rows, IntList preferred, Budget budget, IntList findings);
}
