package org.whittle.solver.backend.threads;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.backend.Backend;
import org.whittle.solver.backend.InstantiationOptions;
import org.whittle.solver.backend.Outcome;
import org.whittle.solver.engine.ClausePool;
import org.whittle.solver.engine.Engine;
import org.whittle.solver.engine.SpecialistPace;
import org.whittle.terms.Assertion;
import org.whittle.terms.Budget;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.model.Model;

/**
 * An engine on the caller's thread that calls for rivals once a check turns out hard. The first engine lives from check
 * to check, as it does alone; the rivals get the same assertions and assumptions, and end with the check.
 */
public final class Portfolio implements Backend {
    /** Most checks end sooner, and until then the other cores are better left to the JIT compiler. */
    private static final long HEAD_START = 4_000_000;

    private static final String WINNER = "threads.winner.";
    private static final String FIRST = "1-standard";

    private final RivalThreads threads;
    private final long seed;
    private final long headStart;
    private final Engine first;
    private final Counters counters = new Counters();
    private InstantiationOptions instantiation = InstantiationOptions.DEFAULTS;
    private long spentAlone;
    /** Set while the threads work for this backend. */
    private @Nullable ClausePool pool;

    private @Nullable Supplier<Model> rivalsModel;

    public Portfolio(RivalThreads threads, long seed) {
        this(threads, seed, HEAD_START);
    }

    /** The head start is the work that each check does before other threads join. */
    public Portfolio(RivalThreads threads, long seed, long headStart) {
        this.threads = threads;
        this.seed = seed;
        this.headStart = headStart;
        this.first = new Engine(seed);
        // The second thread does that.
        first.consultAt(SpecialistPace.NEVER);
    }

    @Override
    public void add(Assertion assertion) {
        pause();
        first.add(assertion);
    }

    @Override
    public void instantiateWith(InstantiationOptions options) {
        instantiation = options;
        first.instantiateWith(options);
    }

    @Override
    public void push() {
        pause();
        first.push();
    }

    @Override
    public void pop() {
        pause();
        first.pop();
    }

    /** If the budget runs out, the rivals go on until {@link #pause}; a call before that has the same assumptions. */
    @Override
    public Outcome check(List<Assertion> assumptions, Budget budget) {
        rivalsModel = null;
        if (spentAlone < headStart) {
            Budget alone = budget.limitedTo(headStart - spentAlone, Long.MAX_VALUE);
            Outcome outcome = first.check(assumptions, alone);
            spentAlone += alone.spent();
            if (!isStopped(outcome, alone) || alone.exhausted().budget() != alone) {
                return ofFirst(outcome, alone);
            }
        }
        return race(assumptions, budget);
    }

    private Outcome race(List<Assertion> assumptions, Budget budget) {
        if (threads.isIdle()) {
            pool = new ClausePool();
            counters.add("threads.races", 1);
            threads.start(seed, instantiation, first.assertions(), List.copyOf(assumptions), pool);
        }
        Budget untilAnswered = budget.limitedTo(Long.MAX_VALUE);
        threads.interruptOnAnswer(untilAnswered);
        Outcome outcome = first.check(assumptions, untilAnswered, pool);
        RivalAnswer answer = pool == null ? null : threads.answer();
        if (answer == null || !(outcome instanceof Outcome.Undecided)) {
            return ofFirst(outcome, untilAnswered);
        }
        pause();
        counters.add(WINNER + answer.author(), 1);
        rivalsModel = answer.model();
        return answer.outcome();
    }

    private static boolean isStopped(Outcome outcome, Budget budget) {
        return outcome instanceof Outcome.Undecided && budget.isExhausted();
    }

    private Outcome ofFirst(Outcome outcome, Budget budget) {
        if (!isStopped(outcome, budget)) {
            pause();
            counters.add(WINNER + FIRST, outcome instanceof Outcome.Undecided ? 0 : 1);
        }
        return outcome;
    }

    @Override
    public Supplier<Model> snapshot() {
        return rivalsModel != null ? rivalsModel : first.snapshot();
    }

    @Override
    public void pause() {
        spentAlone = 0;
        if (pool != null) {
            pool = null;
            threads.stop(counters);
        }
    }

    @Override
    public void close() {
        pause();
    }

    @Override
    public void report(Counters into) {
        first.report(into);
        counters.view().forEach(into::add);
    }
}
