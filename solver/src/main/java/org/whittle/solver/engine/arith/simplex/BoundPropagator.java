package org.whittle.solver.engine.arith.simplex;

import java.util.Objects;
import org.whittle.solver.engine.arith.linear.AssertedBounds;
import org.whittle.solver.engine.arith.linear.DeltaRational;
import org.whittle.solver.engine.arith.linear.Implications;
import org.whittle.solver.engine.arith.linear.Row;
import org.whittle.solver.engine.arith.linear.SimplexVariable;
import org.whittle.solver.engine.arith.linear.VariableBound;
import org.whittle.terms.Budget;
import org.whittle.terms.internal.IntList;

/**
 * Derives bounds from the rows of the tableau, and propagates the atoms that they decide: {@code s = x + y} with {@code x <= 1} and
 * {@code y <= 2} makes {@code s <= 5} true.
 */
public final class BoundPropagator {
    /** A longer row seldom yields a bound, and explains it poorly. */
    private static final int LONGEST_ROW = 32;

    private static final int NONE = -1;
    private static final int MANY = -2;

    private final AssertedBounds bounds;
    private final Implications implications;
    private final IntList reasons = new IntList();
    private final DeltaRational total = new DeltaRational();
    private final DeltaRational implied = new DeltaRational();
    private int next;
    private long round;
    private long work;
    public long derived;

    public BoundPropagator(AssertedBounds bounds, Implications implications) {
        this.bounds = bounds;
        this.implications = implications;
    }

    /** Looks at the rows of the unknowns whose bounds have changed since the last call. */
    public void propagate(Budget budget) {
        round++;
        for (; next < bounds.size(); next++) {
            SimplexVariable unknown = bounds.get(next).unknown;
            if (unknown.row != null) {
                visit(unknown.row);
            }
            for (int i = 0; i < unknown.columnSize; i++) {
                visit(unknown.columnRows[i]);
            }
            work += unknown.columnSize / 8;
        }
        budget.charge(work);
        work = 0;
    }

    public void backtrack() {
        next = Math.min(next, bounds.size());
    }

    private void visit(Row row) {
        if (row.visit != round && row.size() <= LONGEST_ROW) {
            row.visit = round;
            work++;
            derive(row, true);
            derive(row, false);
        }
    }

    /** Takes each summand at its greatest, or each at its least; the row then bounds any one by the others. */
    private void derive(Row row, boolean greatest) {
        int unbounded = NONE;
        boolean open = false;
        for (int slot = 0; slot < row.size() && unbounded != MANY; slot++) {
            SimplexVariable unknown = row.unknown(slot);
            open |= unknown.unassignedAtoms > 0;
            if (unknown.bound(row.isPositive(slot) == greatest) == null) {
                unbounded = unbounded == NONE && unknown.unassignedAtoms > 0 ? slot : MANY;
            }
        }
        if (unbounded == MANY || !open) {
            return;
        }
        work += row.cost();
        int pivot = Math.max(unbounded, 0);
        total.clear();
        for (int slot = 0; slot < row.size(); slot++) {
            if (slot != pivot) {
                row.addResponse(total, pivot, slot, extreme(row, slot, greatest).value);
            }
        }
        implied.set(total);
        offer(row, pivot, greatest);
        if (unbounded == NONE) {
            deriveOthers(row, greatest);
        }
    }

    /** Any other unknown can leave its extreme only as far as makes up for the room that the basic one has. */
    private void deriveOthers(Row row, boolean greatest) {
        total.negate();
        total.add(extreme(row, 0, greatest).value);
        for (int slot = 1; slot < row.size(); slot++) {
            if (row.unknown(slot).unassignedAtoms > 0) {
                implied.set(extreme(row, slot, greatest).value);
                row.addResponse(implied, slot, 0, total);
                offer(row, slot, greatest);
            }
        }
    }

    private static VariableBound extreme(Row row, int slot, boolean greatest) {
        return Objects.requireNonNull(row.unknown(slot).bound(row.isPositive(slot) == greatest));
    }

    private void offer(Row row, int target, boolean greatest) {
        SimplexVariable unknown = row.unknown(target);
        boolean upper = row.isPositive(target) != greatest;
        VariableBound present = unknown.bound(upper);
        if (unknown.unassignedAtoms == 0 || (present != null && !present.isWeakerThan(implied))) {
            return;
        }
        implied.roundAsBound(upper, unknown.integer);
        if (implications.decidesAtom(unknown, upper, implied)) {
            reasons.clear();
            for (int slot = 0; slot < row.size(); slot++) {
                if (slot != target) {
                    reasons.add(extreme(row, slot, greatest).literal);
                }
            }
            derived++;
            implications.decideAtoms(unknown, upper, implied, implications.record(reasons));
        }
    }
}
