package org.whittle.solver.optimization;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Budget;
import org.whittle.terms.Rational;
import org.whittle.terms.Reason;
import org.whittle.terms.Term;
import org.whittle.terms.model.Evaluator;
import org.whittle.terms.model.Model;

/**
 * The search for one objective's optimum, and what it knows so far, which stays true wherever a limit stops it. Every
 * search maximises a <em>gain</em>: the objective, negated if it is to be small.
 */
public abstract class OptimumSearch {
    /** How the search has ended. */
    public enum Ending {
        OPEN,
        /** The best model has the ceiling as its gain. */
        REACHED,
        /** Models come arbitrarily near the ceiling, and none reaches it. */
        APPROACHED,
        UNBOUNDED
    }

    private static final Reason UNTOLD = Reason.incomplete("a model gives an objective no rational value");

    private @Nullable Model best;
    private @Nullable Rational achieved;
    private @Nullable Rational ceiling;
    private Ending ending = Ending.OPEN;

    /** The gain in a model; null if the evaluator cannot tell. */
    protected abstract @Nullable Rational gainIn(Evaluator model);

    /**
     * Finds the optimum, once a model has been offered.
     *
     * @return formulas that the best model satisfies, and no worse one does
     * @throws Trials.Abandoned if a check that it needs has no answer
     */
    public abstract List<Term> run(Trials trials);

    /** Keeps the model unless a better one is known. */
    public final void offer(Model model, Budget budget) {
        best = best == null ? model : best;
        Rational gain = gainIn(Evaluator.withDefaults(model, budget));
        if (gain != null && (achieved == null || gain.compareTo(achieved) >= 0)) {
            keep(model, gain);
        }
    }

    /** Takes the model of a check that has just found a better one. */
    protected final void improve(Trials trials) {
        Model model = trials.model();
        offer(model, trials.budget());
        if (best != model) {
            throw new Trials.Abandoned(UNTOLD);
        }
    }

    protected final void keep(Model model, Rational gain) {
        best = model;
        achieved = gain;
    }

    protected final void lowerCeiling(Rational bound) {
        ceiling = ceiling == null || bound.compareTo(ceiling) < 0 ? bound : ceiling;
    }

    protected final void end(Ending found) {
        ending = found;
    }

    public final Ending ending() {
        return ending;
    }

    /** Null until a model has been offered. */
    public final @Nullable Model best() {
        return best;
    }

    /** A gain that the best model has at least. */
    public final @Nullable Rational achieved() {
        return achieved;
    }

    /** A gain that no model exceeds. */
    public final @Nullable Rational ceiling() {
        return ceiling;
    }

    /** {@link #achieved}, for a search that cannot go on without it. */
    protected final Rational requireAchieved() {
        if (achieved == null) {
            throw new Trials.Abandoned(UNTOLD);
        }
        return achieved;
    }
}
