package org.whittle.solver.pipeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.whittle.conversion.internal.LiveSteps;
import org.whittle.solver.backend.Outcome;
import org.whittle.solver.pipeline.reuse.AssertedTerms;
import org.whittle.solver.pipeline.reuse.LastModel;
import org.whittle.solver.pipeline.reuse.Valuation;
import org.whittle.terms.Assertion;
import org.whittle.terms.Budget;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.internal.IntList;

/**
 * The assertions that have come out of the pipeline, by scope. Two things follow them only on demand: the backend,
 * when there is a search, and the index of their terms, when something else is simplified. So a backend can be dropped
 * at any time, and a query that is popped straight away is never indexed.
 */
final class SimplifiedStack implements AssertedTerms {
    private final LaneResources resources;
    // What was on top before each of the user's open scopes.
    private final List<StackEntry> outsides = new ArrayList<>();
    private final HeldTerms held = new HeldTerms();
    // For each assertion that is indexed, the size of the index after it.
    private final IntList heldSizes = new IntList();
    private StackEntry top = StackEntry.BOTTOM;
    // The entries up to here may be a fork's too.
    private int sharedHeight;
    // With a pool, the backend is set only during a check.
    private @Nullable BackendPool pool;
    private @Nullable LoadedBackend loaded;
    private final LastModel lastModel = new LastModel(this);
    // The model of the latest check, unless only the backend has it.
    private @Nullable Valuation valuation;

    SimplifiedStack(LaneResources resources) {
        this.resources = resources;
    }

    /** The same stack, for a solver with these resources. */
    SimplifiedStack fork(LaneResources forked) {
        if (resources.canLendBackends()) {
            pool = pool == null ? new BackendPool() : pool;
            pause();
            endSharedPart();
        }
        SimplifiedStack fork = new SimplifiedStack(forked);
        fork.outsides.addAll(outsides);
        fork.held.copyFrom(held);
        fork.heldSizes.addAll(heldSizes);
        fork.top = top;
        fork.sharedHeight = sharedHeight;
        fork.pool = pool;
        return fork;
    }

    /** A scope that the user does not see lets a backend drop what follows, and keep what comes before. */
    private void endSharedPart() {
        top = top.assertion == null && top != StackEntry.BOTTOM ? top : top.withScope();
        sharedHeight = top.height();
    }

    @Override
    public int size() {
        return top.assertions;
    }

    StackEntry top() {
        return top;
    }

    /** What was on top before the user's innermost scope. */
    StackEntry outside() {
        return outsides.isEmpty() ? StackEntry.BOTTOM : outsides.get(outsides.size() - 1);
    }

    @Override
    public List<Assertion> assertionsAbove(int count) {
        Assertion[] above = new Assertion[size() - count];
        for (StackEntry entry = top; entry.assertions > count; entry = entry.below()) {
            if (entry.assertion != null) {
                above[entry.assertions - count - 1] = entry.assertion;
            }
        }
        return Arrays.asList(above);
    }

    /** How many of the {@link #held} terms the first so many assertions have. */
    int termsIn(int assertions) {
        return assertions == 0 ? 0 : heldSizes.get(assertions - 1);
    }

    @Override
    public List<Term> subtermsOfFirst(int count, Budget budget) {
        return held(budget).first(termsIn(count));
    }

    @Override
    public Predicate<Symbol> symbolsOfFirst(int count, Budget budget) {
        HeldTerms all = held(budget);
        int terms = termsIn(count);
        return symbol -> all.isAmongFirst(terms, symbol);
    }

    void replaceInnermostScope(List<Assertion> assertions) {
        backTo(outsides.isEmpty() ? StackEntry.BOTTOM : outside().withScope());
        if (top.height() < sharedHeight) {
            endSharedPart();
        }
        if (loaded != null && loaded.lossOnTheWayTo(top) < 0) {
            close();
        }
        assertions.forEach(this::add);
    }

    void add(Assertion assertion) {
        top = top.with(assertion);
    }

    /** Takes back the entries above an earlier top, which no backend has seen or whose scope it will leave. */
    void backTo(StackEntry earlier) {
        top = earlier;
        heldSizes.truncate(size());
        lastModel.truncate(size());
        dropPartOfIndex();
    }

    private void dropPartOfIndex() {
        held.truncate(heldSizes.isEmpty() ? 0 : heldSizes.last());
    }

    void push() {
        outsides.add(top);
        top = top.withScope();
    }

    void pop() {
        backTo(outsides.remove(outsides.size() - 1));
        if (top.height() < sharedHeight) {
            endSharedPart();
        }
        LoadedBackend popping = loaded;
        if (popping != null) {
            // A backend that fails half way through is not used again.
            loaded = null;
            popping.popTowards(top);
            loaded = popping;
        }
    }

    /** The terms and symbols of all the assertions. */
    HeldTerms held(Budget budget) {
        dropPartOfIndex();
        StackEntry indexed = top;
        while (indexed.assertions > heldSizes.size()) {
            indexed = indexed.below();
        }
        for (StackEntry entry : top.above(indexed.height())) {
            if (entry.assertion != null) {
                held.hold(entry.assertion.formula(), budget);
                heldSizes.add(held.size());
            }
        }
        return held;
    }

    /** Whether the last model has been extended to all the assertions and these assumptions. */
    boolean extendLastModel(List<Assertion> assumptions, Budget budget) {
        valuation = lastModel.extend(assumptions, resources.seed(), budget);
        if (valuation != null) {
            resources.add("models.extended", 1);
        }
        return valuation != null;
    }

    /** Follows a check that the backend has satisfied with this much work. */
    void noteModel(List<Assertion> assumptions, long work) {
        valuation = resources.searchesAlone()
                ? lastModel.offer(Objects.requireNonNull(loaded).backend, assumptions, work)
                : null;
    }

    Outcome check(List<Assertion> assumptions, Budget budget) {
        if (loaded == null && pool != null) {
            loaded = pool.borrow(top);
        }
        if (loaded == null) {
            loaded = new LoadedBackend(resources.newBackend());
        }
        loaded.load(top);
        loaded.backend.instantiateWith(resources.instantiation);
        return loaded.backend.check(assumptions, budget);
    }

    /** The model of the check that has just found one. */
    LazyModel model(LiveSteps steps) {
        if (valuation != null) {
            return LazyModel.extending(valuation, steps);
        }
        LoadedBackend source = Objects.requireNonNull(loaded);
        LazyModel model = LazyModel.of(source.backend, steps);
        source.isReadBy(model);
        return model;
    }

    /** Follows each check. */
    void pause() {
        LoadedBackend used = loaded;
        if (used == null) {
            return;
        }
        used.backend.pause();
        if (pool != null) {
            loaded = null;
            used.handCountsTo(resources);
            pool.giveBack(used);
        }
    }

    /** Forgets what the search has learned. The next one starts from the assertions. */
    void dropBackend() {
        lastModel.forget();
        valuation = null;
        LoadedBackend dropped = loaded;
        loaded = null;
        if (dropped != null) {
            dropped.backend.close();
        }
    }

    /** For a solver whose backends are no longer like those of its forks. */
    void leavePool() {
        pool = null;
    }

    /** Drops the backend but for its counts, and ends the idle child processes that it shares. */
    void close() {
        if (loaded != null) {
            loaded.handCountsTo(resources);
        }
        dropBackend();
        if (pool != null && resources.usesProcesses()) {
            pool.closeIdle();
        }
    }

    void report(Counters counters) {
        if (loaded != null) {
            loaded.backend.report(counters);
        }
    }
}
