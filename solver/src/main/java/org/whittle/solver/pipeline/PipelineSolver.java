package org.whittle.solver.pipeline;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.Propagator;
import org.whittle.solver.backend.Backend;
import org.whittle.solver.backend.InstantiationOptions;
import org.whittle.solver.backend.Outcome;
import org.whittle.solver.engine.Engine;
import org.whittle.solver.pipeline.LaneScheduler.Finish;
import org.whittle.solver.quant.ModelCheck;
import org.whittle.tactics.Tactic;
import org.whittle.tactics.TacticContext;
import org.whittle.terms.Assertion;
import org.whittle.terms.Budget;
import org.whittle.terms.Feature;
import org.whittle.terms.Reason;
import org.whittle.terms.RecursiveFunction;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.internal.CalledFunctions;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.internal.NamedElements;
import org.whittle.terms.internal.NumberSize;

/** A solver without its public face: it records the inputs, and picks the lanes for each check. */
public final class PipelineSolver {
    private final Tactic pipeline;
    private final Inputs inputs;
    private final LaneResources resources;
    private IncrementalLane incremental;
    private @Nullable LaneScheduler scheduler;
    private boolean checksModels;
    private boolean hasMetQuantifiedSort;
    private @Nullable LazyModel lazyModel;

    public PipelineSolver(Tactic pipeline) {
        this.pipeline = pipeline;
        this.inputs = new Inputs();
        this.resources = new LaneResources();
        this.incremental = new IncrementalLane(inputs, pipeline, resources);
    }

    private PipelineSolver(PipelineSolver original) {
        this.pipeline = original.pipeline;
        this.inputs = new Inputs(original.inputs);
        this.resources = original.resources.fork();
        this.incremental = new IncrementalLane(original.incremental, inputs, resources);
        checksModels = original.checksModels;
        hasMetQuantifiedSort = original.hasMetQuantifiedSort;
    }

    /** An independent solver in the same state. What is pending is simplified first, as far as the budget goes. */
    public PipelineSolver fork(Budget budget) {
        if (incremental.isBehind()) {
            detachModel();
            try {
                incremental.prepare(List.of(), budget);
            } catch (Budget.Exhausted exhausted) {
                // The rest is left to the next check of each solver.
            } finally {
                resources.add("work", budget.spent());
                resources.add("work.simplifying", budget.spent());
            }
        }
        PipelineSolver fork = new PipelineSolver(this);
        for (Propagator propagator : resources.theories().freshCopies()) {
            fork.resources.theories().attach(propagator, fork::freeze);
        }
        // Propagators follow the scopes, with the applications of their functions in each.
        for (int scope = 0, next = 0; scope <= inputs.depth(); scope++) {
            if (scope > 0) {
                fork.resources.theories().push();
            }
            for (; !resources.theories().isEmpty() && next < inputs.end(scope); next++) {
                fork.resources.theories().notice(inputs.get(next).formula(), fork::freeze);
            }
        }
        return fork;
    }

    /** A new solver with this one's pipeline, settings and frozen symbols, and these assertions, newest first. */
    public PipelineSolver sibling(io.vavr.collection.List<Assertion> assertions) {
        PipelineSolver sibling = new PipelineSolver(pipeline);
        sibling.configure(
                resources.command(), resources.seed(), resources.threads(), resources.usersContext(), checksModels);
        sibling.instantiateWith(resources.instantiation);
        inputs.frozen().forEach(sibling::freeze);
        resources.theories().freshCopies().forEach(sibling::attach);
        assertions.reverse().forEach(sibling::add);
        return sibling;
    }

    public void configure(
            List<String> command, long seed, int threads, @Nullable TacticContext context, boolean checkModels) {
        if (seed != resources.seed() || threads != resources.threads() || !command.equals(resources.command())) {
            replaceBackend();
        }
        resources.configure(command, seed, threads, context);
        checksModels = checkModels;
    }

    public void instantiateWith(InstantiationOptions options) {
        resources.instantiation = options;
    }

    /** What was simplified without a record is of no use to a proof, so turning this on starts afresh. */
    public void recordProofs(boolean on) {
        if (on == resources.isProving) {
            return;
        }
        replaceBackend();
        resources.isProving = on;
        resources.dropCaches();
        if (on) {
            incremental = new IncrementalLane(inputs, pipeline, resources);
            inputs.frozen().forEach(incremental::freeze);
            scheduler = null;
        }
    }

    public void count(String name, long amount) {
        resources.add(name, amount);
    }

    /** Lets each check do this much more work before it tries the fresh lane. */
    public void delayFreshLane(long work) {
        resources.extraPatience = work;
    }

    /** Lets go of the backend, and ends its process if it has one. */
    public void closeBackend() {
        detachModel();
        incremental.close();
    }

    private void replaceBackend() {
        closeBackend();
        incremental.leavePool();
    }

    public void add(Assertion assertion) {
        int first = inputs.size();
        inputs.add(assertion);
        for (int i = first; i < inputs.size(); i++) {
            notice(inputs.get(i).formula());
        }
    }

    public void push() {
        inputs.push();
        resources.theories().push();
    }

    public void pop() {
        detachModel();
        inputs.pop();
        resources.theories().pop();
        incremental.pop();
    }

    /** Only while no scope is open. */
    public void attach(Propagator propagator) {
        replaceBackend();
        resources.theories().attach(propagator, this::freeze);
        for (int i = 0; i < inputs.size(); i++) {
            notice(inputs.get(i).formula());
        }
    }

    public void freeze(Symbol symbol) {
        inputs.frozen().add(symbol);
        incremental.freeze(symbol);
    }

    /** The assertions, newest first. The same list means the same assertions. */
    public io.vavr.collection.List<Assertion> stack() {
        return inputs.newestFirst();
    }

    /** The assertions and these assumptions, with the axioms that they call for. */
    public List<Assertion> problemWith(List<Assertion> assumptions) {
        return inputs.allWith(inputs.assuming(assumptions).assertions());
    }

    /** Holds every symbol that a propagator sees. */
    public Set<Symbol> propagatorsSymbols() {
        return resources.theories().isEmpty() ? Set.of() : Set.copyOf(inputs.frozen());
    }

    /**
     * Decides the assertions with the assumptions.
     *
     * @param other a pipeline to use on the whole stack in place of this solver's, or null
     */
    public Outcome check(@Nullable Tactic other, List<Assertion> assumptions, Budget budget) {
        long workBefore = budget.spent();
        boolean backendIsIntact = false;
        try {
            detachModel();
            Outcome outcome = answer(other, inputs.assuming(assumptions), budget);
            backendIsIntact = true;
            return outcome;
        } catch (Budget.Exhausted exhausted) {
            backendIsIntact = true;
            return new Outcome.Undecided(exhausted.reason());
        } catch (NumberSize.Exceeded tooLarge) {
            return new Outcome.Undecided(NumberSize.TOO_LARGE);
        } catch (OutOfMemoryError error) {
            incremental.dropBackend();
            resources.dropCaches();
            return new Outcome.Undecided(Reason.OUT_OF_MEMORY);
        } finally {
            if (!backendIsIntact) {
                incremental.dropBackend();
            }
            incremental.pause();
            resources.add("checks", 1);
            resources.add("work", budget.spent() - workBefore);
        }
    }

    private Outcome answer(@Nullable Tactic other, Inputs.Assumed assumed, Budget budget) {
        // A check with little to do might not look at its budget at all.
        if (budget.isExhausted() && budget.exhausted().reason().equals(Reason.INTERRUPTED)) {
            throw budget.exhausted();
        }
        Reason doubt = assumed.doubt();
        if (doubt != null) {
            return new Outcome.Undecided(doubt);
        }
        List<Assertion> assumptions = assumed.assertions();
        for (Assertion assumption : assumptions) {
            notice(assumption.formula());
        }
        return conclude(decide(other, assumptions, budget), assumptions, budget);
    }

    /** The model of the check that has just found one, or a candidate. */
    public LazyModel lazyModel() {
        return Objects.requireNonNull(lazyModel);
    }

    private Finish decide(@Nullable Tactic other, List<Assertion> assumptions, Budget budget) {
        if (other != null) {
            return alone(new FreshLane(inputs, assumptions, other, resources, budget), budget);
        }
        long workBefore = budget.spent();
        boolean whole = !incremental.needsWholeGoals() && incremental.prepare(assumptions, budget);
        resources.add("work.simplifying", budget.spent() - workBefore);
        if (incremental.needsWholeGoals()) {
            return alone(new FreshLane(inputs, assumptions, pipeline, resources, budget).ignoringFailure(), budget);
        }
        if (whole || !incremental.needsSearch()) {
            return new Finish(incremental, incremental.search(budget));
        }
        scheduler = scheduler == null ? new LaneScheduler(inputs, pipeline, resources, incremental) : scheduler;
        return scheduler.run(assumptions, budget.spent() - workBefore, budget);
    }

    private static Finish alone(FreshLane lane, Budget budget) {
        try {
            return new Finish(lane, lane.search(budget));
        } finally {
            lane.finish();
        }
    }

    private Outcome conclude(Finish finish, List<Assertion> assumptions, Budget budget) {
        if (finish.outcome() instanceof Outcome.Undecided undecided) {
            if (undecided.hasCandidate()) {
                takeModel(finish.lane(), assumptions);
            }
            return finish.outcome();
        }
        resources.add(finish.lane() == incremental ? "lane.incremental.answers" : "lane.fresh.answers", 1);
        if (finish.outcome() instanceof Outcome.Refuted) {
            return finish.outcome();
        }
        if (hasMetQuantifiedSort && NamedElements.mayBeMissing(inputs.allWith(assumptions), budget)) {
            return new Outcome.Undecided(NamedElements.DOUBT);
        }
        LazyModel found = takeModel(finish.lane(), assumptions);
        return checksModels ? verify(found, inputs.allWith(assumptions), budget) : finish.outcome();
    }

    private LazyModel takeModel(Lane lane, List<Assertion> assumptions) {
        io.vavr.collection.List<Assertion> all = stack();
        for (Assertion assumption : assumptions) {
            all = all.prepend(assumption);
        }
        LazyModel found = lane.lazyModel();
        found.covers(all);
        lazyModel = found;
        return found;
    }

    /** Without this, a model is evaluated only where the backend cannot vouch for it. */
    private static Outcome verify(LazyModel found, Iterable<Assertion> all, Budget budget) {
        ModelCheck check;
        try {
            check = new ModelCheck(found.model(), () -> new Engine(0), budget);
        } catch (Backend.MissingModelException missing) {
            return new Outcome.Undecided(Reason.failure(String.valueOf(missing.getMessage())));
        }
        for (Assertion input : all) {
            ModelCheck.Finding finding = check.check(input.formula());
            if (finding == ModelCheck.Finding.UNDECIDED) {
                return new Outcome.Undecided(Reason.incomplete("the model cannot be checked on " + brief(input)));
            }
            if (finding == ModelCheck.Finding.FAILS) {
                return new Outcome.Undecided(Reason.failure("the model does not satisfy " + brief(input)));
            }
        }
        return new Outcome.Satisfied();
    }

    private static String brief(Assertion input) {
        String text = input.formula().toString();
        return text.length() <= 200 ? text : text.substring(0, 200) + "...";
    }

    private void detachModel() {
        if (lazyModel != null) {
            lazyModel.detach();
            lazyModel = null;
        }
    }

    private void notice(Term formula) {
        hasMetQuantifiedSort |= NamedElements.mayBeRuledOutBy(formula);
        freezeRecursiveBodies(formula);
        if (!resources.theories().isEmpty()) {
            resources.theories().notice(formula, this::freeze);
        }
    }

    /** Replay cannot substitute into the body of a recursive function, so the symbols there stay as they are. */
    private void freezeRecursiveBodies(Term formula) {
        if (!formula.uses(Feature.RECURSION)) {
            return;
        }
        for (RecursiveFunction function : CalledFunctions.in(List.of(formula), Budget.unlimited())) {
            function.freeSymbols().forEach(this::freeze);
        }
    }

    public void report(Counters counters) {
        resources.report(counters);
        incremental.report(counters);
    }
}
