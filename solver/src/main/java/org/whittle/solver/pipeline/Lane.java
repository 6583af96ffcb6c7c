package org.whittle.solver.pipeline;

import org.whittle.solver.backend.Outcome;
import org.whittle.terms.Budget;

/** One way to answer the check in hand, with its simplification done. */
interface Lane {
    /** Searches until there is an answer or the budget runs out. Another call goes on with what was learned. */
    Outcome search(Budget budget);

    /** The work that this lane's searches have done so far. */
    long invested();

    /** The model of a search that has just found one. */
    LazyModel lazyModel();
}
