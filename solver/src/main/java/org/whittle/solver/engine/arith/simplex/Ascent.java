package org.whittle.solver.engine.arith.simplex;

import java.util.Objects;
import org.whittle.solver.engine.arith.linear.DeltaRational;
import org.whittle.solver.engine.arith.linear.Row;
import org.whittle.solver.engine.arith.linear.SimplexVariable;
import org.whittle.solver.engine.arith.linear.VariableBound;
import org.whittle.terms.Budget;

/**
 * The primal simplex: from feasible values, raises a basic unknown as far as the bounds allow. Each step moves an unknown
 * of its row until some bound is met, and that bound's unknown leaves the basis.
 */
public final class Ascent {
    /** After this many steps in a row that gain nothing, the least unknown enters, which cannot cycle. */
    private static final int STALLS_BEFORE_BLAND = 20;

    private static final int NO_SLOT = 0;

    private final Simplex simplex;
    private final Budget budget;
    private final DeltaRational gap = new DeltaRational();
    private final DeltaRational room = new DeltaRational();
    private final DeltaRational step = new DeltaRational();
    private int stalls;

    public Ascent(Simplex simplex, Budget budget) {
        this.simplex = simplex;
        this.budget = budget;
    }

    /**
     * Raises a slack that has a lower bound, which keeps it in the tableau, and no upper one.
     *
     * @return false if nothing stops it
     */
    public boolean maximize(SimplexVariable objective) {
        Row row = Objects.requireNonNull(objective.row);
        for (int slot = chooseEntering(row); slot != NO_SLOT; slot = chooseEntering(row)) {
            SimplexVariable entering = row.unknown(slot);
            budget.spend((1L + entering.columnSize) * row.cost());
            if (!move(entering, row.isPositive(slot))) {
                return false;
            }
        }
        return true;
    }

    private int chooseEntering(Row row) {
        int best = NO_SLOT;
        int leastCost = Integer.MAX_VALUE;
        for (int slot = 1; slot < row.size(); slot++) {
            SimplexVariable candidate = row.unknown(slot);
            int cost = stalls >= STALLS_BEFORE_BLAND ? candidate.id : candidate.columnSize;
            if (cost < leastCost && candidate.canMove(row.isPositive(slot))) {
                leastCost = cost;
                best = slot;
            }
        }
        return best;
    }

    private boolean move(SimplexVariable entering, boolean up) {
        VariableBound blocking = entering.bound(up);
        int blockingSlot = NO_SLOT;
        if (blocking != null) {
            step.setDifference(blocking.value, entering.value);
        }
        for (int i = 0; i < entering.columnSize; i++) {
            Row row = entering.columnRows[i];
            int slot = entering.columnSlots[i];
            VariableBound bound = row.basic().bound(row.isPositive(slot) == up);
            if (bound != null) {
                gap.setDifference(bound.value, row.basic().value);
                room.clear();
                row.addResponse(room, slot, 0, gap);
                int order = up ? room.compare(step) : step.compare(room);
                if (blocking == null || order < 0 || (order == 0 && bound.unknown.id < blocking.unknown.id)) {
                    blocking = bound;
                    blockingSlot = slot;
                    step.set(room);
                }
            }
        }
        if (blocking == null) {
            return false;
        }
        stalls = step.signum() == 0 ? stalls + 1 : 0;
        simplex.shift(entering, step);
        if (blockingSlot != NO_SLOT) {
            simplex.pivot(Objects.requireNonNull(blocking.unknown.row), blockingSlot);
        }
        return true;
    }
}
