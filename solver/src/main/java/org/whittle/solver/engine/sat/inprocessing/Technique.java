package org.whittle.solver.engine.sat.inprocessing;

import org.whittle.terms.internal.Counters;

/**
 * One way of simplifying the clauses between restarts. It starts at level 0 with the facts propagated, may open levels
 * without telling the theory, and ends at level 0.
 */
interface Technique {
    void run(TickAllowance effort);

    void report(Counters counters);
}
