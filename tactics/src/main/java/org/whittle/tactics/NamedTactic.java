package org.whittle.tactics;

import io.vavr.collection.List;
import io.vavr.collection.Seq;
import java.util.Arrays;
import org.whittle.rewriter.RewriteLoopException;
import org.whittle.terms.Budget;

/**
 * A tactic with a name, a description and parameters, whose runs appear in traces. To join the tactic language, a
 * public subclass with a public constructor without arguments is listed in {@code
 * META-INF/services/org.whittle.tactics.NamedTactic}. Subclasses keep no state between runs.
 */
public abstract class NamedTactic implements Tactic {
    private final String name;
    private final String description;
    private final Parameter<?>[] parameters;

    protected NamedTactic(String name, String description, Parameter<?>... parameters) {
        this.name = name;
        this.description = description;
        this.parameters = parameters.clone();
    }

    /** Does the work, on a goal that is not refuted. */
    protected abstract TacticResult run(Goal goal, Parameters values);

    /** Tells the trace why this tactic does not apply, and returns the goal. */
    protected final Goal skip(Goal goal, String reason) {
        return goal.skipped(name, reason);
    }

    @Override
    public final TacticResult apply(Goal goal) {
        if (goal.isRefuted()) {
            return goal;
        }
        long start = ObservedTactic.begin(name, goal);
        TacticResult result;
        try {
            result = run(goal, values());
        } catch (RewriteLoopException loop) {
            result = Goal.failed(loop);
        } catch (Budget.Exhausted exhausted) {
            throw ObservedTactic.stop(name, goal, exhausted, start);
        }
        goal.context().listener().ran(name, goal, result, System.nanoTime() - start);
        return result;
    }

    public final String name() {
        return name;
    }

    /** Other names by which the tactic language knows this tactic. */
    public Seq<String> aliases() {
        return List.empty();
    }

    public final String description() {
        return description;
    }

    public final Seq<Parameter<?>> parameters() {
        return List.of(parameters);
    }

    /**
     * This tactic with one parameter set.
     *
     * @throws IllegalArgumentException if the tactic has no such parameter, or the value is out of its range
     */
    public final <T> NamedTactic with(Parameter<T> parameter, T value) {
        if (!Arrays.asList(parameters).contains(parameter)) {
            throw new IllegalArgumentException("'" + name + "' has no parameter " + parameter);
        }
        if (!parameter.admits(value)) {
            throw new IllegalArgumentException(parameter + " must be " + parameter.expectation() + ", not " + value);
        }
        return new Configured(this instanceof Configured set ? set.base : this, values().with(parameter, value));
    }

    private Parameters values() {
        return this instanceof Configured configured ? configured.values : Parameters.DEFAULTS;
    }

    /** This tactic in the tactic language. */
    @Override
    public final String toString() {
        return this instanceof Configured ? "(using-params " + name + values() + ")" : name;
    }

    private static final class Configured extends NamedTactic {
        private final NamedTactic base;
        private final Parameters values;

        Configured(NamedTactic base, Parameters values) {
            super(base.name, base.description, base.parameters);
            this.base = base;
            this.values = values;
        }

        @Override
        protected TacticResult run(Goal goal, Parameters given) {
            return base.run(goal, given);
        }

        @Override
        public boolean splitsOrSolves() {
            return base.splitsOrSolves();
        }
    }
}
