package org.whittle.solver.backend.threads;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.backend.InstantiationOptions;
import org.whittle.solver.engine.ClausePool;
import org.whittle.terms.Assertion;
import org.whittle.terms.Budget;
import org.whittle.terms.internal.Counters;

/**
 * The threads that one solver may use beside its caller's. Its lanes have a {@link Portfolio} each, and the first to
 * find the check hard gets all the threads.
 */
public final class RivalThreads {
    private final int threads;
    private final List<RivalSearch> rivals = new ArrayList<>();
    private @Nullable RivalAnswer answer;
    private @Nullable Budget callersSearch;

    /** The number counts the caller's thread too. */
    public RivalThreads(int threads) {
        this.threads = threads;
    }

    public int threads() {
        return threads;
    }

    boolean isIdle() {
        return rivals.isEmpty();
    }

    void start(
            long seed,
            InstantiationOptions instantiation,
            List<Assertion> assertions,
            List<Assertion> assumptions,
            ClausePool pool) {
        for (int thread = 2; thread <= threads; thread++) {
            RivalSearch rival = new RivalSearch(this, thread, seed, instantiation, assertions, assumptions, pool);
            rivals.add(rival);
            rival.start();
        }
    }

    /** Has the first answer of another thread interrupt this budget, at once if there is one already. */
    synchronized void interruptOnAnswer(Budget budget) {
        callersSearch = budget;
        if (answer != null) {
            budget.interrupt();
        }
    }

    synchronized void announce(RivalAnswer found) {
        answer = answer == null ? found : answer;
        if (callersSearch != null) {
            callersSearch.interrupt();
        }
    }

    synchronized @Nullable RivalAnswer answer() {
        return answer;
    }

    /** Ends the threads. A fault in one of them is a fault of Whittle's, and is not hushed up. */
    void stop(Counters counters) {
        rivals.forEach(RivalSearch::askToStop);
        Throwable fault = null;
        for (RivalSearch rival : rivals) {
            Throwable own = rival.finish(counters);
            fault = fault == null ? own : fault;
        }
        rivals.clear();
        synchronized (this) {
            answer = null;
            callersSearch = null;
        }
        if (fault != null) {
            throw new IllegalStateException("a search thread failed", fault);
        }
    }
}
