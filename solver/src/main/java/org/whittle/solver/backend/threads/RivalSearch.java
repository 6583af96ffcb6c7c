package org.whittle.solver.backend.threads;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.whittle.conversion.Trail;
import org.whittle.solver.backend.InstantiationOptions;
import org.whittle.solver.backend.Outcome;
import org.whittle.solver.engine.ClausePool;
import org.whittle.solver.engine.Engine;
import org.whittle.solver.engine.SpecialistPace;
import org.whittle.tactics.Goal;
import org.whittle.tactics.Tactic;
import org.whittle.tactics.TacticContext;
import org.whittle.terms.Assertion;
import org.whittle.terms.Budget;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.internal.NumberSize;
import org.whittle.terms.internal.Threads;
import org.whittle.terms.model.Model;

/** One thread of a race, other than the caller's. It has an engine of its own, for this check alone. */
final class RivalSearch extends Thread {
    /** Far beyond the numbers of the fresh symbols that the assertions hold, so that hashes stay apart. */
    private static final long FIRST_FRESH_NUMBER = 1L << 48;

    private final RivalThreads threads;
    private final SearchPlan plan;
    private final String title;
    private final boolean isSecond;
    private final long seed;
    private final InstantiationOptions instantiation;
    private final List<Assertion> assertions;
    private final List<Assertion> assumptions;
    private final ClausePool pool;
    private final Budget budget = Budget.unlimited();
    private final Counters counters = new Counters();
    private @Nullable Throwable failure;

    RivalSearch(
            RivalThreads threads,
            int thread,
            long seed,
            InstantiationOptions instantiation,
            List<Assertion> assertions,
            List<Assertion> assumptions,
            ClausePool pool) {
        super("whittle-search-" + thread);
        this.threads = threads;
        this.plan = SearchPlan.ofThread(thread);
        this.title = thread + "-" + plan.name();
        this.isSecond = thread == 2;
        this.seed = seed + thread;
        this.assertions = assertions;
        this.assumptions = assumptions;
        this.pool = pool;
        this.instantiation = instantiation;
        setDaemon(true);
    }

    @Override
    public void run() {
        try {
            Tactic tactic = plan.tactic();
            RivalAnswer answer =
                    tactic == null ? search(assertions, assumptions, pool, Trail.empty()) : simplifyAndSearch(tactic);
            if (!(answer.outcome() instanceof Outcome.Undecided)) {
                threads.announce(answer);
            }
        } catch (Budget.Exhausted | NumberSize.Exceeded stopped) {
            counters.add("threads.stopped-in-tactic", 1);
        } catch (OutOfMemoryError error) {
            counters.add("threads.out-of-memory", 1);
        } catch (RuntimeException | Error fault) {
            failure = fault;
        }
    }

    private RivalAnswer simplifyAndSearch(Tactic tactic) {
        List<Assertion> all = new ArrayList<>(assertions);
        all.addAll(assumptions);
        Goal input = Goal.of(all, TacticContext.standard(), budget, symbol -> false, true, FIRST_FRESH_NUMBER);
        Goal goal = tactic.apply(input) instanceof Goal simplified ? simplified : input;
        return search(goal.assertions().asJava(), List.of(), null, goal.trail());
    }

    private RivalAnswer search(
            List<Assertion> facts, List<Assertion> assumed, @Nullable ClausePool shared, Trail trail) {
        Engine engine = new Engine(seed, plan.style());
        engine.instantiateWith(instantiation);
        engine.consultAt(isSecond ? SpecialistPace.FIRST : SpecialistPace.NEVER);
        facts.forEach(engine::add);
        Outcome outcome = engine.check(assumed, budget, shared);
        Counters all = new Counters();
        engine.report(all);
        all.view().subMap("threads.", "threads/").forEach(counters::add);
        all.view().subMap("bv.decided-by-", "bv.decided-by.").forEach(counters::add);
        if (!(outcome instanceof Outcome.Satisfied)) {
            return new RivalAnswer(title, outcome, null);
        }
        Supplier<Model> snapshot = engine.snapshot();
        return new RivalAnswer(title, outcome, () -> trail.lift(snapshot.get()));
    }

    void askToStop() {
        budget.interrupt();
    }

    /** Waits for the thread to end, adds its counts, and returns the fault that ended it, if any. */
    @Nullable
    Throwable finish(Counters totals) {
        Threads.awaitEnd(this);
        counters.view().forEach(totals::add);
        return failure;
    }
}
