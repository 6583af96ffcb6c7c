package org.whittle.tactics;

import io.vavr.control.Option;
import java.util.List;
import org.whittle.tactics.internal.slices.IndependentPart;
import org.whittle.tactics.internal.slices.Partition;
import org.whittle.terms.Reason;
import org.whittle.terms.model.Model;

/** Decides each {@link IndependentPart} of a whole goal as a problem of its own. */
final class Slicing extends Combinator {
    private static final String NAME = "slice";

    Slicing(Tactic solve) {
        super(NAME, solve);
    }

    @Override
    public boolean splitsOrSolves() {
        return true;
    }

    @Override
    public TacticResult apply(Goal input) {
        if (!input.isWhole()) {
            return input.skipped(NAME, "the goal is not the whole problem");
        }
        Goal goal = input.simplified();
        if (goal.isRefuted()) {
            return goal;
        }
        List<IndependentPart> slices = Partition.of(goal);
        goal.count("slice.parts", slices.size());
        Model.Builder joined = Model.builder();
        Reason undecided = null;
        for (IndependentPart slice : slices) {
            TacticResult result = parts[0].apply(Goal.of(
                    slice.assertions(), goal.context(), goal.budget(), goal::isFrozen, true, goal.nextFreshNumber()));
            if (result.refutation().isDefined()) {
                return TacticResult.unsat(goal, result.refutation().get());
            }
            Option<Model> model = modelIn(result);
            if (model.isDefined()) {
                slice.copyValues(model.get(), joined);
            } else if (undecided == null) {
                // A later part may yet be refuted.
                undecided = result.failure().getOrElse(Reason.failure(parts[0] + " leaves a part undecided"));
            }
        }
        return undecided == null ? TacticResult.sat(goal, joined.build()) : TacticResult.failed(undecided);
    }

    /** A subgoal of which nothing is left is as good as a verdict. */
    private static Option<Model> modelIn(TacticResult result) {
        return result.subgoals()
                .find(goal -> goal.size() == 0)
                .map(goal -> TacticResult.sat(goal, Model.empty()))
                .getOrElse(result)
                .model();
    }
}
