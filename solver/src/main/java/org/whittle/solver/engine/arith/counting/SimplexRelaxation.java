package org.whittle.solver.engine.arith.counting;

import java.util.List;
import org.whittle.solver.engine.sat.contract.LinearRow;
import org.whittle.solver.engine.sat.contract.Relaxation;
import org.whittle.terms.Budget;
import org.whittle.terms.internal.IntList;

/** Solves a relaxation exactly, with a tableau of its own that a row joins only once a solution has violated it. */
public final class SimplexRelaxation implements Relaxation {
    @Override
    public Finding solve(List<LinearRow> rows, IntList preferred, Budget budget, IntList findings) {
        return new RelaxedProblem(rows, preferred).solve(budget, findings);
    }
}
