package org.whittle.solver.pipeline;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.backend.Backend;
import org.whittle.solver.backend.InstantiationOptions;
import org.whittle.solver.backend.process.ProcessBackend;
import org.whittle.solver.backend.threads.Portfolio;
import org.whittle.solver.backend.threads.RivalThreads;
import org.whittle.solver.engine.Engine;
import org.whittle.solver.engine.user.UserTheories;
import org.whittle.tactics.Goal;
import org.whittle.tactics.TacticContext;
import org.whittle.tactics.TacticListener;
import org.whittle.tactics.internal.ForwardingInspector;
import org.whittle.terms.Assertion;
import org.whittle.terms.Budget;
import org.whittle.terms.Symbol;
import org.whittle.terms.internal.Counters;

/** What both lanes work with: the source of goals and of backends, and the counts of what is gone by now. */
final class LaneResources extends ForwardingInspector {
    private static final String RULE = "rule.";

    private final Map<String, long[]> counts = new HashMap<>();
    private final UserTheories theories = new UserTheories();
    private List<String> command = List.of();
    private long seed;
    private @Nullable RivalThreads rivals;
    InstantiationOptions instantiation = InstantiationOptions.DEFAULTS;
    long extraPatience;
    boolean isProving;
    private long nextFresh;
    private AtomicLong nextFreshOfForks = new AtomicLong();
    private @Nullable TacticContext users;
    private @Nullable TacticContext context;

    /** The same settings for a fork, with no counts and no propagators. */
    LaneResources fork() {
        LaneResources fork = new LaneResources();
        fork.configure(command, seed, threads(), users);
        fork.instantiation = instantiation;
        fork.isProving = isProving;
        fork.nextFresh = nextFresh;
        fork.nextFreshOfForks = nextFreshOfForks;
        return fork;
    }

    /** A backend with propagators or threads belongs to the solver that has those. */
    boolean canLendBackends() {
        return theories.isEmpty() && (rivals == null || usesProcesses());
    }

    /** Whether the built-in engine searches, with no propagator that has a say in it. */
    boolean searchesAlone() {
        return theories.isEmpty() && !usesProcesses();
    }

    boolean usesProcesses() {
        return !command.isEmpty();
    }

    long seed() {
        return seed;
    }

    int threads() {
        return rivals == null ? 1 : rivals.threads();
    }

    /** The command of the solver to search with; empty for the built-in engine. */
    List<String> command() {
        return command;
    }

    @Nullable
    TacticContext usersContext() {
        return users;
    }

    void configure(List<String> newCommand, long newSeed, int threads, @Nullable TacticContext newContext) {
        if (threads != threads()) {
            rivals = threads == 1 ? null : new RivalThreads(threads);
        }
        command = newCommand;
        seed = newSeed;
        if (newContext != users) {
            dropCaches();
        }
        users = newContext;
    }

    Backend newBackend() {
        Backend backend = emptyBackend();
        if (isProving && backend instanceof Engine engine) {
            engine.recordProofs();
        }
        backend.instantiateWith(instantiation);
        return backend;
    }

    private Backend emptyBackend() {
        // Only the built-in engine can call a propagator, and only from the caller's thread.
        if (!theories.isEmpty()) {
            return new Engine(seed, theories);
        }
        if (!command.isEmpty()) {
            return new ProcessBackend(command);
        }
        // A fork may borrow this engine, so it must not see a propagator that is attached here later.
        return rivals == null ? new Engine(seed) : new Portfolio(rivals, seed);
    }

    UserTheories theories() {
        return theories;
    }

    Goal goal(Iterable<Assertion> assertions, Budget budget, Predicate<Symbol> frozen, boolean whole) {
        if (context == null) {
            context = TacticContext.of((users == null ? TacticContext.standard() : users).rewriter(), this);
        }
        // A propagator is a part of the problem that no goal holds.
        return Goal.of(
                assertions,
                context,
                budget,
                frozen,
                whole && theories.isEmpty(),
                Math.max(nextFresh, nextFreshOfForks.get()));
    }

    /**
     * A pop gives no numbers back, and forks count on from each other: symbols with one number have one hash, and would
     * pile up in the term table. If two threads take the same numbers now and then, no harm is done.
     */
    void useUpFreshNumbers(Goal goal) {
        nextFresh = goal.nextFreshNumber();
        nextFreshOfForks.set(Math.max(nextFresh, nextFreshOfForks.get()));
    }

    void dropCaches() {
        TacticContext dropped = context;
        context = null;
        if (dropped != null) {
            dropped.ruleFirings().forEach((rule, firings) -> add(RULE + rule, firings));
        }
    }

    /** Closes a backend, and keeps its counts. */
    void retire(Backend backend) {
        Counters counters = new Counters();
        backend.pause();
        backend.report(counters);
        backend.close();
        for (Map.Entry<String, Long> count : counters.view().entrySet()) {
            add(count.getKey(), count.getValue());
        }
    }

    void add(String name, long amount) {
        long[] count = counts.get(name);
        if (count == null) {
            counts.put(name, new long[] {amount});
        } else {
            count[0] += amount;
        }
    }

    void report(Counters counters) {
        if (context != null) {
            context.ruleFirings().forEach((rule, firings) -> counters.add(RULE + rule, firings));
        }
        for (Map.Entry<String, long[]> count : counts.entrySet()) {
            counters.add(count.getKey(), count.getValue()[0]);
        }
    }

    @Override
    public boolean ignoresSkips() {
        return next() == null;
    }

    @Override
    public boolean wantsDeductions() {
        return isProving;
    }

    @Override
    protected @Nullable TacticListener next() {
        return users == null ? null : users.listener();
    }

    @Override
    public void count(String name, long amount) {
        add(name, amount);
        super.count(name, amount);
    }
}
