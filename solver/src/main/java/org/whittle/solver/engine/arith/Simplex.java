package org.whittle.solver.engine.arith;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.whittle.terms.Budget;
import org.whittle.terms.internal.IntList;

/**
 * Finds values within the unknowns' bounds, by the general simplex of Dutertre and de Moura.
 *
 * <p>The values always satisfy the rows. Every unknown outside its bounds is in {@link #touched} or, if it is basic, in
 * {@link #violated}. A violated row is repaired by moving one of its unknowns, which then becomes basic. If none can
 * move, the row is a Farkas proof: with {@code s = x - y}, {@code x <= 1} and {@code y >= 0}, no {@code s >= 2}.
 *
 * <p>A slack joins the tableau only when it gets a bound, and leaves when pivots keep rewriting its row while it has
 * none. Backtracking keeps the basis, and the values, which after a conflict are nearer to the next solution than the
 * last feasible ones are.
 */
final class Simplex {
    enum Verdict {
        FEASIBLE,
        INFEASIBLE,
        OUT_OF_BUDGET
    }

    /** Rewriting a row this often costs about as much as building it again. */
    private static final int IDLE_UPDATE_LIMIT = 4;

    /**
     * Short rows go first while a check is young, as they make sparse pivots and short explanations. A long check that
     * kept to them would wander for ten times the pivots of one that takes the rows in a fixed order.
     */
    private static final int SHORT_ROW_STEPS = 8;

    /** Each flip reads its row again, so a wide row must not be repaired by flips alone. */
    private static final int MOST_FLIPS = 100;

    private static final int LEAST_STEPS_BEFORE_BLAND = 200;
    private static final int NO_SLOT = 0;

    private final List<Unknown> unknowns;
    private final ArrayList<Unknown> touched = new ArrayList<>();
    private final MinHeap violated = new MinHeap();

    private final IntList conflict = new IntList();
    private final Amount gap = new Amount();
    private final Amount step = new Amount();
    private final Amount destination = new Amount();

    private final Dice dice;
    private int steps;
    private int flipsLeft;
    private boolean bland;
    private long work;
    long pivots;
    long blandPivots;
    long flips;

    /** Works on these unknowns, each at the position of its id. */
    Simplex(List<Unknown> unknowns, Dice dice) {
        this.unknowns = unknowns;
        this.dice = dice;
    }

    /** Notes that the unknown's bounds have tightened. */
    void touch(Unknown unknown) {
        touched.add(unknown);
    }

    /** After an infeasible verdict, the literals of bounds that cannot hold together. */
    IntList conflict() {
        return conflict;
    }

    Verdict check(Budget budget) {
        steps = 0;
        flipsLeft = MOST_FLIPS;
        bland = false;
        admitTouched();
        while (!violated.isEmpty()) {
            budget.charge(work + 1);
            work = 0;
            if (budget.isExhausted()) {
                return Verdict.OUT_OF_BUDGET;
            }
            Unknown basic = unknowns.get(violated.pop());
            basic.queued = false;
            Bound bound = basic.violatedBy(basic.value);
            if (bound != null && basic.row != null) {
                if (!repair(basic.row, bound)) {
                    return Verdict.INFEASIBLE;
                }
                countStep();
            }
        }
        return Verdict.FEASIBLE;
    }

    private void admitTouched() {
        for (int i = 0; i < touched.size(); i++) {
            Unknown unknown = touched.get(i);
            if (unknown.dormant && !unknown.isFree()) {
                awaken(unknown);
            }
            Bound bound = unknown.violatedBy(unknown.value);
            if (bound != null && unknown.row != null) {
                enqueue(unknown);
            } else if (bound != null) {
                moveTo(unknown, bound.value);
            }
        }
        work += touched.size();
        touched.clear();
    }

    private void awaken(Unknown slack) {
        if (slack.definition != null) {
            slack.currentValue();
            slack.dormant = false;
            work += slack.definition.cost() + slack.definition.enterTableau().cost();
        }
    }

    private void enqueue(Unknown basic) {
        if (!basic.queued && basic.row != null) {
            basic.queued = true;
            long length = steps < SHORT_ROW_STEPS ? basic.row.size() : 0;
            violated.add(length << Integer.SIZE | basic.id, basic.id);
        }
    }

    private void countStep() {
        if (!bland && ++steps == SHORT_ROW_STEPS) {
            drainViolated();
            admitTouched();
        }
        // From then on the least unknown leaves and the least enters, which cannot cycle.
        bland = steps >= LEAST_STEPS_BEFORE_BLAND + unknowns.size();
    }

    private void drainViolated() {
        while (!violated.isEmpty()) {
            Unknown basic = unknowns.get(violated.pop());
            basic.queued = false;
            touched.add(basic);
        }
    }

    private boolean repair(Row row, Bound bound) {
        int slot = chooseEntering(row, !bound.upper);
        if (slot == NO_SLOT) {
            explain(row, bound);
            enqueue(row.basic());
            return false;
        }
        Unknown entering = row.unknown(slot);
        gap.setDifference(bound.value, row.basic().value);
        step.clear();
        row.addResponse(step, slot, 0, gap);
        if (tryFlip(entering)) {
            enqueue(row.basic());
        } else {
            shift(entering, step);
            pivot(row, slot);
            enqueue(entering);
        }
        return true;
    }

    /** If the step would take the unknown past its own bound, moves it only that far, which needs no pivot. */
    private boolean tryFlip(Unknown entering) {
        if (bland || flipsLeft == 0) {
            return false;
        }
        destination.set(entering.value);
        destination.add(step);
        Bound passed = entering.violatedBy(destination);
        if (passed != null) {
            moveTo(entering, passed.value);
            flipsLeft--;
            flips++;
        }
        return passed != null;
    }

    private int chooseEntering(Row row, boolean raise) {
        int best = NO_SLOT;
        int leastCost = Integer.MAX_VALUE;
        int ties = 0;
        for (int slot = 1; slot < row.size(); slot++) {
            Unknown candidate = row.unknown(slot);
            int cost = bland ? candidate.id : candidate.isFree() ? candidate.columnSize : 2 * candidate.columnSize + 1;
            if (cost <= leastCost && candidate.canMove(row.isPositive(slot) == raise)) {
                ties = cost < leastCost ? 1 : ties + 1;
                leastCost = cost;
                if (ties == 1 || dice.below(ties) == 0) {
                    best = slot;
                }
            }
        }
        work += row.cost();
        return best;
    }

    private void explain(Row row, Bound violatedBound) {
        conflict.clear();
        conflict.add(violatedBound.literal);
        for (int slot = 1; slot < row.size(); slot++) {
            Bound blocking = row.unknown(slot).bound(row.isPositive(slot) != violatedBound.upper);
            conflict.add(Objects.requireNonNull(blocking).literal);
        }
    }

    /** Gives a non-basic unknown a value within its bounds. */
    void moveTo(Unknown unknown, Amount target) {
        step.setDifference(target, unknown.value);
        shift(unknown, step);
    }

    /** Moves a non-basic unknown, and the basic ones with it. */
    void shift(Unknown unknown, Amount move) {
        unknown.value.add(move);
        for (int i = 0; i < unknown.columnSize; i++) {
            Row row = unknown.columnRows[i];
            Unknown basic = row.basic();

            row.addResponse(basic.value, 0, unknown.columnSlots[i], move);
            if (!basic.queued && basic.violatedBy(basic.value) != null) {
                enqueue(basic);
            }
        }
        work += unknown.columnSize;
    }

    private void pivot(Row row, int slot) {
        Unknown entering = row.unknown(slot);
        row.solveFor(slot);
        while (entering.columnSize > 0) {
            Row other = entering.columnRows[entering.columnSize - 1];
            if (isIdle(other)) {
                retire(other);
            } else {
                other.substitute(entering.columnSlots[entering.columnSize - 1], row);
            }
            work += other.cost() + row.cost();
        }
        pivots++;
        blandPivots += bland ? 1 : 0;
    }

    private static boolean isIdle(Row row) {
        Unknown basic = row.basic();
        row.idleUpdates = basic.definition != null && basic.isFree() ? row.idleUpdates + 1 : 0;
        return row.idleUpdates > IDLE_UPDATE_LIMIT;
    }

    private static void retire(Row row) {
        row.leaveTableau();
        row.basic().dormant = true;
    }

    /** Gives originals new values all at once; each slack follows. */
    void assignAll(List<Unknown> originals, List<Amount> values) {
        for (int i = 0; i < originals.size(); i++) {
            originals.get(i).value.set(values.get(i));
        }
        for (Unknown unknown : unknowns) {
            if (unknown.definition != null && !unknown.dormant) {
                unknown.definition.evaluate(unknown.value);
            }
            touched.add(unknown);
        }
    }

    /** Takes out the unknowns from this id on. Once their slacks are gone, no row mentions the originals. */
    void removeFrom(int firstId) {
        drainViolated();
        for (int id = unknowns.size() - 1; id >= firstId; id--) {
            Unknown unknown = unknowns.get(id);
            if (unknown.definition != null && !unknown.dormant) {
                removeSlack(unknown);
            }
        }
        int kept = 0;
        for (int i = 0; i < touched.size(); i++) {
            if (touched.get(i).id < firstId) {
                touched.set(kept++, touched.get(i));
            }
        }
        touched.subList(kept, touched.size()).clear();
    }

    private void removeSlack(Unknown slack) {
        Row row = slack.row;
        if (row == null) {
            int shortest = 0;
            for (int i = 1; i < slack.columnSize; i++) {
                shortest = slack.columnRows[i].size() < slack.columnRows[shortest].size() ? i : shortest;
            }
            row = slack.columnRows[shortest];
            touched.add(row.basic());
            pivot(row, slack.columnSlots[shortest]);
        }
        retire(row);
    }
}
