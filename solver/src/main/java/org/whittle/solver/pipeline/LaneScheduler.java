package org.whittle.solver.pipeline;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.conversion.Definition;
import org.whittle.conversion.Step;
import org.whittle.solver.backend.Outcome;
import org.whittle.tactics.Goal;
import org.whittle.tactics.Tactic;
import org.whittle.terms.Assertion;
import org.whittle.terms.Budget;
import org.whittle.terms.Symbol;

/**
 * Shares a check's work between the lanes, on one thread and by counted work, so that runs repeat exactly.
 *
 * <p>The incremental lane goes alone until the check has cost about as much as simplifying the whole stack would, so
 * the fresh lane's simplification at most doubles the cost. That patience grows each time it was in vain and halves
 * each time it paid. What the simplification achieved then sets the fresh lane's share of the turns:
 *
 * <ul>
 *   <li>{@link #MOST} if its goal has at most half as many terms;
 *   <li>if it has lost a symbol that the other lane still holds, or a fifth of its terms are new, as when a table is
 *       read in an inner scope: {@link #MOST} in the solver's first search, and later {@link #SOME}, halved for each
 *       doubling of the patience but never to nothing;
 *   <li>otherwise none.
 * </ul>
 */
final class LaneScheduler {
    /** No check is hard before it has done this much work, however small the stack. */
    private static final long LEAST_PATIENCE = 2_000;
    /** The fresh lane's simplification is put off if it costs this many times what the check has so far. */
    private static final int SIMPLIFICATION_ALLOWANCE = 8;

    // A win with most of the work does not show that the other lane was slow, so wins alone must not starve it.
    private static final int LEAST_DOUBLINGS = -1;
    private static final int MOST_DOUBLINGS = 20;

    /** With 1, recordings of model checkers took 6% longer: a unit of simplification is dearer than one of search. */
    private static final int DOUBLINGS_IN_VAIN = 3;
    // Shares of a round's work.
    private static final int ROUND = 16;
    private static final int MOST = 15;
    private static final int SOME = 4;

    private final Inputs inputs;
    private final Tactic pipeline;
    private final LaneResources resources;
    private final IncrementalLane incremental;
    private int doublings;
    private @Nullable FreshLane fresh;

    /** An outcome, and the lane that came to it. */
    record Finish(Lane lane, Outcome outcome) {}

    LaneScheduler(Inputs inputs, Tactic pipeline, LaneResources resources, IncrementalLane incremental) {
        this.inputs = inputs;
        this.pipeline = pipeline;
        this.resources = resources;
        this.incremental = incremental;
    }

    /** Answers a check for which the incremental lane is prepared, and has done this much work. */
    Finish run(List<Assertion> assumptions, long preparation, Budget budget) {
        boolean firstSearch = !incremental.hasSearched();
        long cost = Math.max(LEAST_PATIENCE, incremental.simplificationWork()) + resources.extraPatience;
        long patience = doublings < 0 ? cost >> -doublings : cost << doublings;
        Finish finish = turn(incremental, patience - preparation, budget);
        if (finish != null && !isGivenUp(finish, budget)) {
            return finish;
        }
        try {
            Finish last = withBothLanes(assumptions, Math.max(cost, patience), finish, firstSearch, budget);
            boolean won = last.lane != incremental && !(last.outcome instanceof Outcome.Undecided);
            doublings = Math.max(LEAST_DOUBLINGS, Math.min(MOST_DOUBLINGS, doublings + (won ? -1 : DOUBLINGS_IN_VAIN)));
            return last;
        } finally {
            if (fresh != null) {
                fresh.finish();
            }
            fresh = null;
        }
    }

    /** Continues after the first turn, which has either been cut short or has given up. */
    private Finish withBothLanes(
            List<Assertion> assumptions, long work, @Nullable Finish first, boolean firstSearch, Budget budget) {
        resources.add("lane.fresh.started", 1);
        if (first != null) {
            FreshLane rescue = simplifyAfresh(assumptions, Long.MAX_VALUE, budget);
            return rescue == null || shareOf(rescue, firstSearch, budget) == 0 ? first : toTheEnd(rescue, budget);
        }
        for (long turn = work; ; turn *= 2) {
            FreshLane rival = simplifyAfresh(assumptions, SIMPLIFICATION_ALLOWANCE * turn, budget);
            if (rival != null) {
                return alternate(rival, shareOf(rival, firstSearch, budget), turn, budget);
            }
            Finish finish = turn(incremental, SIMPLIFICATION_ALLOWANCE * turn, budget);
            if (finish != null) {
                return isGivenUp(finish, budget)
                        ? withBothLanes(assumptions, work, finish, firstSearch, budget)
                        : finish;
            }
        }
    }

    private @Nullable FreshLane simplifyAfresh(List<Assertion> assumptions, long work, Budget budget) {
        Budget part = budget.limitedTo(work);
        try {
            fresh = new FreshLane(inputs, assumptions, pipeline, resources, part);
            return fresh;
        } catch (Budget.Exhausted exhausted) {
            if (exhausted.budget() != part) {
                throw exhausted;
            }
            return null;
        }
    }

    private int shareOf(FreshLane rival, boolean firstSearch, Budget budget) {
        if (!(rival.result() instanceof Goal goal)) {
            return rival.result().failure().isDefined() ? 0 : MOST;
        }
        HeldTerms terms = new HeldTerms();
        for (int i = 0; i < goal.size(); i++) {
            terms.hold(goal.formula(i), budget);
        }
        if (2L * terms.size() <= incremental.size(budget)) {
            return MOST;
        }
        if (!eliminatesHeldSymbol(goal, budget) && 5L * incremental.countNew(terms, budget) < terms.size()) {
            return 0;
        }
        // A backend that has answered nothing yet has learned nothing to make up for the weaker simplification.
        return firstSearch ? MOST : Math.max(1, SOME >> Math.max(0, doublings));
    }

    // The search propagates a Boolean's value as well as a tactic does, so only other symbols count.
    private boolean eliminatesHeldSymbol(Goal goal, Budget budget) {
        for (Step step : goal.trail().steps()) {
            for (Definition definition : step.definitions()) {
                Symbol symbol = definition.symbol();
                if ((symbol.arity() > 0 || !symbol.range().isBool()) && incremental.holds(symbol, budget)) {
                    return true;
                }
            }
        }
        return false;
    }

    private Finish alternate(FreshLane rival, int share, long firstRound, Budget budget) {
        if (share == 0) {
            resources.add("lane.fresh.dropped", 1);
            return toTheEnd(incremental, budget);
        }
        for (long unit = firstRound / SOME; ; unit += unit / 2) {
            Finish finish = turn(rival, share * unit, budget);
            finish = finish != null ? finish : turn(incremental, (ROUND - share) * unit, budget);
            if (finish != null) {
                return isGivenUp(finish, budget)
                        ? toTheEnd(finish.lane == rival ? incremental : rival, budget)
                        : finish;
            }
        }
    }

    /** Lets a lane search for some work; null if that was all that stopped it. */
    private static @Nullable Finish turn(Lane lane, long work, Budget budget) {
        if (work <= 0) {
            return null;
        }
        // Stopping in the middle of a step can cost the backend all that it has built, so that much more is allowed.
        Budget part = budget.limitedTo(work, lane.invested());
        Finish finish = toTheEnd(lane, part);
        boolean cutShort = finish.outcome instanceof Outcome.Undecided && part.isExhausted();
        if (cutShort && part.exhausted().budget() != part) {
            throw part.exhausted();
        }
        return cutShort ? null : finish;
    }

    static Finish toTheEnd(Lane lane, Budget budget) {
        try {
            return new Finish(lane, lane.search(budget));
        } catch (Budget.Exhausted exhausted) {
            return new Finish(lane, new Outcome.Undecided(exhausted.reason()));
        }
    }

    /** Whether the lane cannot decide the problem, though there is budget left for another to try. */
    private static boolean isGivenUp(Finish finish, Budget budget) {
        return finish.outcome instanceof Outcome.Undecided && !budget.isExhausted();
    }
}
