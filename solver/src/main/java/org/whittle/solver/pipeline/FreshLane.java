package org.whittle.solver.pipeline;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.backend.Backend;
import org.whittle.solver.backend.Outcome;
import org.whittle.solver.tactics.Smt;
import org.whittle.tactics.Goal;
import org.whittle.tactics.Tactic;
import org.whittle.tactics.TacticResult;
import org.whittle.terms.Assertion;
import org.whittle.terms.Budget;
import org.whittle.terms.Feature;
import org.whittle.terms.model.Model;

/**
 * One check as if it were the first: the user's own assertions and the assumptions as one whole goal, with a backend of
 * its own. Here an inner scope's {@code p = q} can rewrite an outer scope's formulas, which the incremental lane has
 * finished with.
 */
final class FreshLane implements Lane {
    private final LaneResources resources;
    private final Goal input;
    private TacticResult result;
    private List<Assertion> hints = List.of();
    private long invested;
    private @Nullable Backend backend;
    private @Nullable Supplier<Model> snapshot;

    /** Runs the pipeline. */
    FreshLane(Inputs inputs, List<Assertion> assumptions, Tactic pipeline, LaneResources resources, Budget budget) {
        List<Assertion> all = inputs.allWith(assumptions);
        budget.spend(all.size());
        this.resources = resources;
        this.input = resources.goal(all, budget, inputs.frozen()::contains, true);
        this.result = pipeline.apply(input);
        if (result instanceof Goal goal) {
            resources.useUpFreshNumbers(goal);
            hints = goal.uses(Feature.BINDERS) ? RemovedTerms.hints(all, goal) : hints;
        }
    }

    TacticResult result() {
        return result;
    }

    /** If the pipeline has failed, goes on with the goal as it was. */
    FreshLane ignoringFailure() {
        if (result.failure().isDefined()) {
            resources.add("pipeline.failures", 1);
            result = input;
        }
        return this;
    }

    @Override
    public long invested() {
        return invested;
    }

    @Override
    public Outcome search(Budget budget) {
        long before = budget.spent();
        Outcome outcome = decide(budget);
        invested += budget.spent() - before;
        boolean hasModel = outcome instanceof Outcome.Undecided undecided
                ? undecided.hasCandidate()
                : outcome instanceof Outcome.Satisfied;
        if (hasModel && backend != null) {
            snapshot = backend.snapshot();
        }
        return outcome;
    }

    private Outcome decide(Budget budget) {
        if (result instanceof Goal goal && !goal.isRefuted()) {
            return goal.size() == 0 && resources.theories().isEmpty()
                    ? new Outcome.Satisfied()
                    : backendOf(goal).check(List.of(), budget);
        }
        TacticResult decided = result.then(branch -> Smt.solve(branch.withBudget(budget), resources.newBackend()));
        if (decided.refutation().isDefined()) {
            return new Outcome.Refuted(decided.refutation().get());
        }
        if (decided.failure().isDefined()) {
            return new Outcome.Undecided(decided.failure().get());
        }
        result = decided;
        return new Outcome.Satisfied();
    }

    private Backend backendOf(Goal goal) {
        if (backend == null) {
            backend = resources.newBackend();
            for (int i = 0; i < goal.size(); i++) {
                backend.add(goal.assertion(i));
            }
            for (Assertion hint : hints) {
                backend.add(hint);
            }
        }
        return backend;
    }

    @Override
    public LazyModel lazyModel() {
        return result instanceof Goal goal
                ? LazyModel.of(snapshot, goal.trail())
                : LazyModel.of(result.model().get());
    }

    /** Closes the backend, once the check is over. */
    void finish() {
        if (backend != null) {
            resources.retire(backend);
        }
    }
}
