package org.whittle.solver.engine.fp;

import java.util.*;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Budget;
import org.whittle.terms.internal.IntList;

/** What is tried on one subproblem without circuits: intervals, and then climbing and bisection in turn. */
final class ValueSearch {
    /** The steps of the first turn. Each is twice as long as the one before. */
    private static final long FIRST_TURN = 2_000;

    final Subproblem part;
    final Box whole;
    private final Effort effort;
    private final HillClimb climb;
    private final Bisection bisection;
    /** The clause against a cycle of comparisons that cannot hold, which intervals would only creep along. */
    private final @Nullable IntList cycle;

    private long turn = FIRST_TURN;

    ValueSearch(Subproblem part, Budget budget, Random random) {
        this.part = part;
        this.effort = new Effort(budget);
        this.whole = new Box(part, effort);
        this.cycle = whole.conflict() == null ? OrderCycles.clause(part, whole) : null;
        this.climb = new HillClimb(part, whole, effort, random);
        this.bisection = new Bisection(part, whole, effort);
    }

    /** Goes on for about this many steps, and says whether the subproblem's values have been made a solution. */
    boolean run(long steps) {
        for (long left = steps; left > 0 && cycle == null && grounds() == null; turn = Math.min(2 * turn, steps)) {
            long share = Math.min(Math.max(turn, 50L * part.size()), 1 + left / 2);
            left -= 2 * share;
            effort.allow(share);
            if (climb.run()) {
                return true;
            }
            effort.allow(share);
            if (bisection.run()) {
                return true;
            }
        }
        climb.restoreBest();
        return false;
    }

    private @Nullable BitSet grounds() {
        return whole.conflict() != null ? whole.conflict() : bisection.refutation();
    }

    /** A valid clause against the subproblem's premises; null unless one has been found. */
    @Nullable
    IntList refutation() {
        BitSet grounds = grounds();
        return grounds == null ? cycle : whole.clause(grounds);
    }

    long steps() {
        return effort.steps();
    }
}
