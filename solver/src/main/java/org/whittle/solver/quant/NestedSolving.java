package org.whittle.solver.quant;

import java.util.List;
import java.util.function.Supplier;
import org.whittle.solver.backend.Backend;
import org.whittle.solver.backend.Outcome;
import org.whittle.tactics.Goal;
import org.whittle.tactics.Tactic;
import org.whittle.tactics.TacticContext;
import org.whittle.tactics.TacticParameters;
import org.whittle.tactics.Tactics;
import org.whittle.terms.Assertion;
import org.whittle.terms.Budget;
import org.whittle.terms.Reason;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;

/** What all the {@link ExistentialSearch}es of one owner share: backends, the rewriter, fresh numbers and the budget. */
final class NestedSolving {
    private static final Tactic OPEN_TOP = Tactics.skolemize().with(TacticParameters.SKOLEMIZE_UNDER_UNIVERSALS, false);

    private final Supplier<Backend> backends;
    private final TacticContext context = TacticContext.standard();
    private Goal tools = Goal.of();
    private long nextFresh;
    private long projections;

    /** Unwinds the searches when a backend gives up for a reason of its own. */
    static final class GaveUp extends RuntimeException {
        private static final long serialVersionUID = 1;

        final transient Reason reason;

        GaveUp(Reason reason) {
            super(reason.message(), null, false, false);
            this.reason = reason;
        }
    }

    NestedSolving(Supplier<Backend> backends) {
        this.backends = backends;
    }

    /** Comes before each piece of work. */
    void chargeTo(Budget budget) {
        tools = goal(List.of(), budget);
    }

    /** An empty goal, which simplifies and has the budget. */
    Goal tools() {
        return tools;
    }

    private Goal goal(List<Assertion> assertions, Budget budget) {
        return Goal.of(assertions, context, budget, symbol -> false, false, nextFresh);
    }

    /** The formula with the constants of the trail for its outermost existential variables. */
    Goal skolemized(Term formula) {
        Goal opened = OPEN_TOP.apply(goal(List.of(Assertion.input(formula)), tools.budget()))
                .subgoals()
                .single();
        nextFresh = opened.nextFreshNumber();
        return opened;
    }

    Term fresh(Term standsFor) {
        return Symbol.fresh("inner", nextFresh++, standsFor).apply();
    }

    Term witness(Sort sort) {
        return Symbol.witness("outer", nextFresh++, sort).apply();
    }

    Backend newBackend() {
        return backends.get();
    }

    /** The outcome, which is never undecided. */
    Outcome check(Backend backend, List<Assertion> assumptions) {
        Outcome outcome = backend.check(assumptions, tools.budget());
        tools.budget().spend(1 + assumptions.size());
        if (outcome instanceof Outcome.Undecided undecided) {
            throw tools.budget().isExhausted() ? tools.budget().exhausted() : new GaveUp(undecided.reason());
        }
        return outcome;
    }

    void countProjection() {
        projections++;
    }

    long projections() {
        return projections;
    }
}
