package org.whittle.solver.pipeline;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.Propagator;
import org.whittle.solver.backend.Backend;
import org.whittle.solver.backend.Outcome;
import org.whittle.solver.pipeline.Race.Finish;
import org.whittle.tactics.Tactic;
import org.whittle.tactics.TacticContext;
import org.whittle.terms.Assertion;
import org.whittle.terms.Budget;
import org.whittle.terms.Feature;
import org.whittle.terms.Reason;
import org.whittle.terms.RecursiveFunction;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.internal.NamedElements;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.Traversal;
import org.whittle.terms.model.Evaluator;

/** A solver without its public face: it records the inputs, and picks the lanes for each check. */
public final class Session {
    private final Tactic pipeline;
    private final Inputs inputs = new Inputs();
    private final Workbench workbench = new Workbench();
    private final IncrementalLane incremental;
    private @Nullable Race race;
    private boolean checksModels;
    private boolean hasMetQuantifiedSort;
    private @Nullable Witness witness;

    public Session(Tactic pipeline) {
        this.pipeline = pipeline;
        this.incremental = new IncrementalLane(inputs, pipeline, workbench);
    }

    /** A new session with this one's pipeline, settings and frozen symbols, and these assertions, newest first. */
    public Session sibling(io.vavr.collection.List<Assertion> assertions) {
        Session sibling = new Session(pipeline);
        sibling.configure(
                workbench.command(), workbench.seed(), workbench.threads(), workbench.usersContext(), checksModels);
        inputs.frozen().forEach(sibling::freeze);
        workbench.theories().freshCopies().forEach(sibling::attach);
        assertions.reverse().forEach(sibling::add);
        return sibling;
    }

    public void configure(
            List<String> command, long seed, int threads, @Nullable TacticContext context, boolean checkModels) {
        if (seed != workbench.seed() || threads != workbench.threads() || !command.equals(workbench.command())) {
            closeBackend();
        }
        workbench.configure(command, seed, threads, context);
        checksModels = checkModels;
    }

    /** Forgets what the search has learned, and ends its process if it has one. */
    public void closeBackend() {
        detachWitness();
        incremental.dropBackend();
    }

    public void add(Assertion assertion) {
        notice(assertion.formula());
        inputs.add(assertion);
    }

    public void push() {
        inputs.push();
        workbench.theories().push();
    }

    public void pop() {
        detachWitness();
        inputs.pop();
        workbench.theories().pop();
        incremental.pop();
    }

    /** Only while no scope is open. */
    public void attach(Propagator propagator) {
        closeBackend();
        workbench.theories().attach(propagator, this::freeze);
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

    /**
     * Decides the assertions with the assumptions.
     *
     * @param other a pipeline to use on the whole stack in place of this session's, or null
     */
    public Outcome check(@Nullable Tactic other, List<Assertion> assumptions, Budget budget) {
        long workBefore = budget.spent();
        boolean backendIsIntact = false;
        try {
            detachWitness();
            for (Assertion assumption : assumptions) {
                notice(assumption.formula());
            }
            List<Assertion> assumed = inputs.withBounds(assumptions);
            Outcome outcome = conclude(decide(other, assumed, budget), assumed, budget);
            backendIsIntact = true;
            return outcome;
        } catch (Budget.Exhausted exhausted) {
            backendIsIntact = true;
            return new Outcome.Undecided(exhausted.reason());
        } catch (OutOfMemoryError error) {
            incremental.dropBackend();
            workbench.dropCaches();
            return new Outcome.Undecided(Reason.OUT_OF_MEMORY);
        } finally {
            if (!backendIsIntact) {
                incremental.dropBackend();
            }
            incremental.pause();
            workbench.add("checks", 1);
            workbench.add("work", budget.spent() - workBefore);
        }
    }

    /** The model of the check that has just found one. */
    public Witness witness() {
        return Objects.requireNonNull(witness);
    }

    private Finish decide(@Nullable Tactic other, List<Assertion> assumptions, Budget budget) {
        if (other != null) {
            return alone(new FreshLane(inputs, assumptions, other, workbench, budget), budget);
        }
        long workBefore = budget.spent();
        boolean whole = !incremental.needsWholeGoals() && incremental.prepare(assumptions, budget);
        workbench.add("work.simplifying", budget.spent() - workBefore);
        if (incremental.needsWholeGoals()) {
            return alone(new FreshLane(inputs, assumptions, pipeline, workbench, budget).ignoringFailure(), budget);
        }
        if (whole || !incremental.needsSearch()) {
            return new Finish(incremental, incremental.search(budget));
        }
        race = race == null ? new Race(inputs, pipeline, workbench, incremental) : race;
        return race.run(assumptions, budget.spent() - workBefore, budget);
    }

    private static Finish alone(FreshLane lane, Budget budget) {
        try {
            return new Finish(lane, lane.search(budget));
        } finally {
            lane.finish();
        }
    }

    private Outcome conclude(Finish finish, List<Assertion> assumptions, Budget budget) {
        if (finish.outcome() instanceof Outcome.Undecided) {
            return finish.outcome();
        }
        workbench.add(finish.lane() == incremental ? "lane.incremental.answers" : "lane.fresh.answers", 1);
        if (finish.outcome() instanceof Outcome.Refuted) {
            return finish.outcome();
        }
        if (hasMetQuantifiedSort && NamedElements.mayBeMissing(inputs.allWith(assumptions), budget)) {
            return new Outcome.Undecided(NamedElements.DOUBT);
        }
        io.vavr.collection.List<Assertion> all = stack();
        for (Assertion assumption : assumptions) {
            all = all.prepend(assumption);
        }
        Witness found = finish.lane().witness();
        found.covers(all);
        witness = found;
        return checksModels ? verify(found, inputs.allWith(assumptions), budget) : finish.outcome();
    }

    private static Outcome verify(Witness found, Iterable<Assertion> all, Budget budget) {
        Evaluator evaluator;
        try {
            evaluator = Evaluator.withDefaults(found.model(), budget);
        } catch (Backend.MissingModelException missing) {
            return new Outcome.Undecided(Reason.failure(String.valueOf(missing.getMessage())));
        }
        for (Assertion input : all) {
            if (evaluator.evaluate(input.formula()).isEmpty()) {
                return new Outcome.Undecided(Reason.incomplete("the model cannot be checked on " + brief(input)));
            }
            if (!evaluator.holds(input.formula())) {
                return new Outcome.Undecided(Reason.failure("the model does not satisfy " + brief(input)));
            }
        }
        return new Outcome.Satisfied();
    }

    private static String brief(Assertion input) {
        String text = input.formula().toString();
        return text.length() <= 200 ? text : text.substring(0, 200) + "...";
    }

    private void detachWitness() {
        if (witness != null) {
            witness.detach();
            witness = null;
        }
    }

    private void notice(Term formula) {
        hasMetQuantifiedSort |= NamedElements.mayBeRuledOutBy(formula);
        freezeRecursiveBodies(formula);
        if (!workbench.theories().isEmpty()) {
            workbench.theories().notice(formula, this::freeze);
        }
    }

    /** Replay cannot substitute into the body of a recursive function, so the symbols there stay as they are. */
    private void freezeRecursiveBodies(Term formula) {
        if (!formula.uses(Feature.RECURSION)) {
            return;
        }
        TermSet seen = new TermSet();
        new Traversal(Budget.unlimited()) {
            @Override
            protected boolean enter(Term term) {
                return term.uses(Feature.RECURSION) && seen.add(term);
            }

            @Override
            protected void leave(Term term) {
                if (term.operator() instanceof RecursiveFunction function) {
                    function.freeSymbols().forEach(Session.this::freeze);
                }
            }
        }.walk(formula);
    }

    public void report(Counters counters) {
        workbench.report(counters);
        incremental.report(counters);
    }
}
