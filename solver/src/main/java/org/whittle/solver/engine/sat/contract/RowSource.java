package org.whittle.solver.engine.sat.contract;

import java.util.List;

/** A theory that knows inequalities over literals, which a counting argument may combine with the clauses. */
public interface RowSource {
    /** Whether it has any in the present scope. */
    boolean hasRows();

    /** Appends rows that are valid in the theory, and whose premises are true now. */
    void addRows(List<LinearRow> rows);
}
