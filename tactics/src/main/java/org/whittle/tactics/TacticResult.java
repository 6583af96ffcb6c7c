package org.whittle.tactics;

import io.vavr.collection.List;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.util.function.UnaryOperator;
import org.whittle.terms.Assertion;
import org.whittle.terms.Dependencies;
import org.whittle.terms.Reason;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.NamedElements;
import org.whittle.terms.model.Model;

/**
 * What a tactic made of a goal: subgoals, a model or a failure. A {@link Goal} is the result whose only subgoal is
 * itself, and the verdict "unsatisfiable" is the goal that holds only {@code false}.
 */
public abstract class TacticResult {
    TacticResult() {}

    /** The verdict that the assertions with these dependencies contradict each other. */
    public static Goal unsat(Goal goal, Dependencies core) {
        return goal.derive()
                .add(Assertion.lemma("refutation", Terms.TRUE).derive("refutation", Terms.FALSE, core))
                .build();
    }

    /**
     * The verdict that the model satisfies the goal. It is a failure if the goal is not the whole problem, or if its
     * input both quantifies over an uninterpreted sort and names an element of one.
     */
    public static TacticResult sat(Goal goal, Model model) {
        if (goal.doubtsModels()) {
            return failed(NamedElements.DOUBT);
        }
        return goal.isWhole()
                ? new Solved(goal.lift(model))
                : failed(Reason.failure("a model of a part of the problem decides nothing"));
    }

    public static TacticResult failed(Reason reason) {
        return new Failed(reason);
    }

    /** The goals that are left: the input is satisfiable if one of them is. None for a model or a failure. */
    public Seq<Goal> subgoals() {
        return List.empty();
    }

    /** If the input was shown to be unsatisfiable, the tracked inputs that took part. */
    public Option<Dependencies> refutation() {
        return Option.none();
    }

    /** If the input was shown to be satisfiable, a model that is lifted through all steps already. */
    public Option<Model> model() {
        return Option.none();
    }

    public Option<Reason> failure() {
        return Option.none();
    }

    /** Applies a tactic to each subgoal that is not refuted, and joins what comes of them. */
    public TacticResult then(Tactic next) {
        return this;
    }

    /** The same result over goals that differ only in how they are run. */
    TacticResult mapGoals(UnaryOperator<Goal> change) {
        return this;
    }

    private static final class Solved extends TacticResult {
        private final Model model;

        Solved(Model model) {
            this.model = model;
        }

        @Override
        public Option<Model> model() {
            return Option.some(model);
        }

        @Override
        public String toString() {
            return "sat";
        }
    }

    private static final class Failed extends TacticResult {
        private final Reason reason;

        Failed(Reason reason) {
            this.reason = reason;
        }

        @Override
        public Option<Reason> failure() {
            return Option.some(reason);
        }

        @Override
        public String toString() {
            return reason.toString();
        }
    }
}
