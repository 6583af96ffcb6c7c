package org.whittle.solver.engine.arith.simplex;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.whittle.solver.engine.arith.linear.DeltaRational;
import org.whittle.solver.engine.arith.linear.MinHeap;
import org.whittle.solver.engine.arith.linear.Row;
import org.whittle.solver.engine.arith.linear.SeededRandom;
import org.whittle.solver.engine.arith.linear.SimplexVariable;
import org.whittle.solver.engine.arith.linear.VariableBound;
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
public final class Simplex {
    public enum Verdict {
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

    /** A sweep does not care for the other rows, so rows that pull against each other must come to pivots. */
    private static final int MOST_SWEEPS = 8;

    private static final int LEAST_STEPS_BEFORE_BLAND = 200;
    private static final int NO_SLOT = 0;

    private final List<SimplexVariable> unknowns;
    private final ArrayList<SimplexVariable> touched = new ArrayList<>();
    private final MinHeap violated = new MinHeap();

    private final IntList conflict = new IntList();
    private final DeltaRational gap = new DeltaRational();
    private final DeltaRational step = new DeltaRational();
    private final DeltaRational destination = new DeltaRational();

    private final SeededRandom random;
    private int steps;
    private int flipsLeft;
    private int sweepsLeft;
    private boolean bland;
    private long work;
    public long pivots;
    public long blandPivots;
    public long flips;

    /** Works on these unknowns, each at the position of its id. */
    public Simplex(List<SimplexVariable> unknowns, SeededRandom random) {
        this.unknowns = unknowns;
        this.random = random;
    }

    /** Notes that the unknown's bounds have tightened. */
    public void touch(SimplexVariable unknown) {
        touched.add(unknown);
    }

    /** After an infeasible verdict, the literals of bounds that cannot hold together. */
    public IntList conflict() {
        return conflict;
    }

    public Verdict check(Budget budget) {
        steps = 0;
        flipsLeft = MOST_FLIPS;
        sweepsLeft = MOST_SWEEPS;
        bland = false;
        admitTouched();
        while (!violated.isEmpty()) {
            budget.charge(work + 1);
            work = 0;
            if (budget.isExhausted()) {
                return Verdict.OUT_OF_BUDGET;
            }
            SimplexVariable basic = unknowns.get(violated.pop());
            basic.queued = false;
            VariableBound bound = basic.violatedBy(basic.value);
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
            SimplexVariable unknown = touched.get(i);
            if (unknown.dormant && !unknown.isFree()) {
                awaken(unknown);
            }
            VariableBound bound = unknown.violatedBy(unknown.value);
            if (bound != null && unknown.row != null) {
                enqueue(unknown);
            } else if (bound != null) {
                moveTo(unknown, bound.value);
            }
        }
        work += touched.size();
        touched.clear();
    }

    private void awaken(SimplexVariable slack) {
        if (slack.definition != null) {
            slack.currentValue();
            slack.dormant = false;
            work += slack.definition.cost() + slack.definition.enterTableau().cost();
        }
    }

    private void enqueue(SimplexVariable basic) {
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
            SimplexVariable basic = unknowns.get(violated.pop());
            basic.queued = false;
            touched.add(basic);
        }
    }

    private boolean repair(Row row, VariableBound bound) {
        int slot = chooseEntering(row, !bound.upper);
        if (slot == NO_SLOT) {
            explain(row, bound);
            enqueue(row.basic());
            return false;
        }
        SimplexVariable entering = row.unknown(slot);
        gap.setDifference(bound.value, row.basic().value);
        step.clear();
        row.addResponse(step, slot, 0, gap);
        if (tryFlip(entering) || trySweep(row, bound)) {
            enqueue(row.basic());
        } else {
            shift(entering, step);
            pivot(row, slot);
            enqueue(entering);
        }
        return true;
    }

    /** If the step would take the unknown past its own bound, moves it only that far, which needs no pivot. */
    private boolean tryFlip(SimplexVariable entering) {
        if (bland || flipsLeft == 0) {
            return false;
        }
        destination.set(entering.value);
        destination.add(step);
        VariableBound passed = entering.violatedBy(destination);
        if (passed != null) {
            moveTo(entering, passed.value);
            flipsLeft--;
            flips++;
        }
        return passed != null;
    }

    /**
     * Once the flips have run out on a wide row, moves all the unknowns that can go to their bound without passing the
     * row's, in one reading. A pivot for each would make one sum of n bounded numbers quadratic.
     */
    private boolean trySweep(Row row, VariableBound bound) {
        if (bland || flipsLeft > 0 || sweepsLeft == 0 || row.size() <= MOST_FLIPS) {
            return false;
        }
        sweepsLeft--;
        long before = flips;
        for (int slot = 1; slot < row.size(); slot++) {
            SimplexVariable unknown = row.unknown(slot);
            gap.setDifference(bound.value, row.basic().value);
            destination.set(unknown.value);
            row.addResponse(destination, slot, 0, gap);
            VariableBound passed = unknown.violatedBy(destination);
            if (passed != null && unknown.canMove(passed.upper)) {
                moveTo(unknown, passed.value);
                flips++;
            }
        }
        work += row.cost();
        return flips > before;
    }

    private int chooseEntering(Row row, boolean raise) {
        int best = NO_SLOT;
        int leastCost = Integer.MAX_VALUE;
        int ties = 0;
        for (int slot = 1; slot < row.size(); slot++) {
            SimplexVariable candidate = row.unknown(slot);
            int cost = bland ? candidate.id : candidate.isFree() ? candidate.columnSize : 2 * candidate.columnSize + 1;
            if (cost <= leastCost && candidate.canMove(row.isPositive(slot) == raise)) {
                ties = cost < leastCost ? 1 : ties + 1;
                leastCost = cost;
                if (ties == 1 || random.below(ties) == 0) {
                    best = slot;
                }
            }
        }
        work += row.cost();
        return best;
    }

    private void explain(Row row, VariableBound violatedBound) {
        conflict.clear();
        conflict.add(violatedBound.literal);
        for (int slot = 1; slot < row.size(); slot++) {
            VariableBound blocking = row.unknown(slot).bound(row.isPositive(slot) != violatedBound.upper);
            conflict.add(Objects.requireNonNull(blocking).literal);
        }
    }

    /** Gives a non-basic unknown a value within its bounds. */
    public void moveTo(SimplexVariable unknown, DeltaRational target) {
        step.setDifference(target, unknown.value);
        shift(unknown, step);
    }

    /** Moves a non-basic unknown, and the basic ones with it. */
    void shift(SimplexVariable unknown, DeltaRational move) {
        unknown.value.add(move);
        for (int i = 0; i < unknown.columnSize; i++) {
            Row row = unknown.columnRows[i];
            SimplexVariable basic = row.basic();

            row.addResponse(basic.value, 0, unknown.columnSlots[i], move);
            if (!basic.queued && basic.violatedBy(basic.value) != null) {
                enqueue(basic);
            }
        }
        work += unknown.columnSize;
    }

    void pivot(Row row, int slot) {
        SimplexVariable entering = row.unknown(slot);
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
        SimplexVariable basic = row.basic();
        row.idleUpdates = basic.definition != null && basic.isFree() ? row.idleUpdates + 1 : 0;
        return row.idleUpdates > IDLE_UPDATE_LIMIT;
    }

    private static void retire(Row row) {
        row.leaveTableau();
        row.basic().dormant = true;
    }

    /** Gives originals new values all at once; each slack follows. */
    public void assignAll(List<SimplexVariable> originals, List<DeltaRational> values) {
        for (int i = 0; i < originals.size(); i++) {
            originals.get(i).value.set(values.get(i));
        }
        for (SimplexVariable unknown : unknowns) {
            if (unknown.definition != null && !unknown.dormant) {
                unknown.definition.evaluate(unknown.value);
            }
            touched.add(unknown);
        }
    }

    /** Takes out the unknowns from this id on. Once their slacks are gone, no row mentions the originals. */
    public void removeFrom(int firstId) {
        drainViolated();
        for (int id = unknowns.size() - 1; id >= firstId; id--) {
            SimplexVariable unknown = unknowns.get(id);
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

    private void removeSlack(SimplexVariable slack) {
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
