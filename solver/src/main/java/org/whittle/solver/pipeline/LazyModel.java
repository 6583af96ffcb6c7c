package org.whittle.solver.pipeline;

import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.whittle.conversion.Trail;
import org.whittle.conversion.internal.LazyLifting;
import org.whittle.conversion.internal.LiveSteps;
import org.whittle.solver.backend.Backend;
import org.whittle.solver.pipeline.reuse.Valuation;
import org.whittle.terms.Assertion;
import org.whittle.terms.Budget;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.internal.SymbolCollector;
import org.whittle.terms.model.Evaluator;
import org.whittle.terms.model.FunctionTable;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.Value;

/**
 * What a model is built from when it is wanted: an assignment and the trail's head. It reads the solver's own state
 * until the solver is about to change that and calls {@link #detach}. Any thread may use it.
 */
public final class LazyModel {
    private Trail trail;
    private List<Assertion> inputs = List.empty();
    private @Nullable Backend backend;
    private @Nullable LiveSteps steps;
    private @Nullable Supplier<Model> snapshot;
    private @Nullable Valuation valuation;
    private @Nullable Model found;
    private @Nullable LazyLifting lifting;
    private @Nullable Model lifted;
    private @Nullable Evaluator evaluator;
    private boolean released;

    private LazyModel(Trail trail, @Nullable Backend backend, @Nullable LiveSteps steps, @Nullable Model found) {
        this.trail = trail;
        this.backend = backend;
        this.steps = steps;
        this.found = found;
    }

    /** The assignment that a backend has just found, or any at all if there is no backend. */
    static LazyModel of(@Nullable Backend backend, LiveSteps steps) {
        return new LazyModel(steps.trail(), backend, steps, null);
    }

    static LazyModel of(@Nullable Supplier<Model> snapshot, Trail trail) {
        LazyModel lazyModel = new LazyModel(trail, null, null, null);
        lazyModel.snapshot = snapshot;
        return lazyModel;
    }

    static LazyModel extending(Valuation valuation, LiveSteps steps) {
        LazyModel lazyModel = new LazyModel(steps.trail(), null, steps, null);
        lazyModel.snapshot = valuation;
        lazyModel.valuation = valuation;
        return lazyModel;
    }

    public static LazyModel of(Model model) {
        return new LazyModel(Trail.empty(), null, null, model);
    }

    /** Says whose symbols the model must have. */
    synchronized void covers(List<Assertion> assertionsAndAssumptions) {
        inputs = assertionsAndAssumptions;
    }

    /** Copies the assignment, since the backend is about to change. */
    synchronized void leaveBackend() {
        if (backend != null) {
            snapshot = backend.snapshot();
        }
        backend = null;
    }

    synchronized void detach() {
        leaveBackend();
        steps = null;
        lifting = null;
        valuation = null;
    }

    /** The steps that the model is lifted through. */
    public synchronized Trail trail() {
        return trail;
    }

    public synchronized void release() {
        released = true;
        backend = null;
        detach();
        trail = Trail.empty();
        inputs = List.empty();
        snapshot = null;
        found = null;
        lifted = null;
        evaluator = null;
    }

    public synchronized Option<Value> value(Term term) {
        if (steps != null && lifted == null) {
            lifting = lifting == null ? startLifting(steps) : lifting;
            return lifting.evaluate(term);
        }
        evaluator = evaluator == null ? Evaluator.withDefaults(model()) : evaluator;
        return evaluator.evaluate(term);
    }

    private LazyLifting startLifting(LiveSteps live) {
        return valuation != null && valuation.isSeparable()
                ? new LazyLifting(live, valuation::copy)
                : new LazyLifting(live, found());
    }

    public synchronized Model model() {
        if (lifted == null) {
            lifted = overInputs(trail.lift(found()));
        }
        return lifted;
    }

    private Model found() {
        if (released) {
            throw new IllegalStateException("the model was released");
        }
        if (found == null) {
            snapshot = backend != null ? backend.snapshot() : snapshot;
            backend = null;
            found = snapshot == null ? Model.empty() : snapshot.get();
            snapshot = null;
        }
        return found;
    }

    /** Adds the inputs' symbols that simplification made vanish, and drops the fresh ones that are not the user's. */
    private Model overInputs(Model model) {
        Model.Builder builder = model.toBuilder();
        Set<Symbol> usersFresh = new HashSet<>();
        SymbolCollector collector = new SymbolCollector(Budget.unlimited(), symbol -> {
            if (symbol.isFresh()) {
                usersFresh.add(symbol);
            }
            if (!builder.has(symbol)) {
                builder.put(symbol, FunctionTable.of(java.util.Map.of(), model.defaultValue(symbol.range())));
            }
        });
        for (Assertion input : inputs.reverse()) {
            collector.walk(input.formula());
        }
        for (Symbol symbol : model.symbols()) {
            if (symbol.isFresh() && !usersFresh.contains(symbol)) {
                builder.remove(symbol);
            }
        }
        return builder.build();
    }
}
