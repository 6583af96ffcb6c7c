package org.whittle.solver.engine.quant;

import static org.whittle.solver.engine.quant.InstanceQueue.NO_RANK;

import io.vavr.Lazy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.combination.CandidateModel;
import org.whittle.solver.engine.quant.instances.FinalRound;
import org.whittle.solver.engine.quant.instances.Generations;
import org.whittle.solver.engine.quant.instances.InstanceStore;
import org.whittle.solver.engine.quant.instances.InstantiationStrategy;
import org.whittle.solver.engine.quant.instances.PartialModel;
import org.whittle.solver.engine.quant.instances.PartialModel.Truth;
import org.whittle.solver.engine.quant.instances.QuantifiedAtom;
import org.whittle.solver.engine.quant.instances.WorkShare;
import org.whittle.solver.engine.quant.models.ModelBasedStrategy;
import org.whittle.solver.engine.quant.projection.ProjectionStrategy;
import org.whittle.solver.engine.theory.ModelDraft;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.terms.Reason;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.model.Model;

/**
 * What a final check tries for the quantifiers, in order of effort: the waiting matches, those that congruence closure has
 * missed, speculative matches, and the strategies. A matching loop takes long to run out, so once the best waiting match
 * is dear, the later steps get turns before it.
 */
final class FinalEffort {
    private static final Reason UNCONFIRMED =
            Reason.incomplete("no model was found for the quantifiers, and no further instance");
    private static final Reason OUT_OF_MATCHES =
            Reason.incomplete("the patterns of the quantifiers have no more matches");
    private static final Reason TOO_MANY = Reason.incomplete("the limit on instances of quantifiers was reached");

    /** From this rank on, a match comes after the missed and the speculative ones. */
    private static final int DEAR = 10;

    /** By this much a speculative match must be the better one. */
    private static final int RANK_OF_SPECULATION = 6;

    /** From this rank on, the strategies that can find a model get one unit of work in {@link #SHARE}. */
    private static final int DEAREST = 14;

    /** With so few quantifiers they get it from the start. Programs have more axioms, and are seldom satisfiable. */
    private static final int FEW = 4;

    private static final int SHARE = 3;

    /** The work that they may do before they have earned any. */
    private static final int HEAD_START = 20_000;

    /** From this rank on, the input's terms that the branch does not rely on are matched too. */
    private static final int RANK_OF_INPUT = 8;

    private final TheoryContext context;
    private final CandidateModel candidate;
    private final InstanceStore instances;
    private final Generations generations;
    private final ActiveQuantifiers active;
    private final InstanceQueue queue;
    private final MissedMatches missed;
    private final List<InstantiationStrategy> confirming;
    private final List<InstantiationStrategy> strategies;
    private final WorkShare earlyTurns = new WorkShare(SHARE);
    private @Nullable Model completed;

    FinalEffort(
            TheoryContext context,
            CandidateModel candidate,
            InstanceStore instances,
            Generations generations,
            ActiveQuantifiers active,
            InstanceQueue queue,
            MissedMatches missed) {
        this.context = context;
        this.candidate = candidate;
        this.instances = instances;
        this.generations = generations;
        this.active = active;
        this.queue = queue;
        this.missed = missed;
        this.confirming = List.of(new ProjectionStrategy(context), new ModelBasedStrategy(context));
        this.strategies = new ArrayList<>(confirming);
        strategies.add(round -> {
            if (queue.release(partialModel(), true, Truth.UNKNOWN, NO_RANK)) {
                round.noteProgress();
            }
        });
        strategies.add(new Enumeration(context));
    }

    void beginCheck() {
        earlyTurns.restartWith(HEAD_START);
        strategies.forEach(InstantiationStrategy::beginCheck);
    }

    void forgetModel() {
        completed = null;
    }

    /** Whether the search ends at this assignment, which needs the open quantifiers to hold and the others to fail. */
    boolean accepts(List<QuantifiedAtom> open, List<QuantifiedAtom> failing) {
        if (open.isEmpty()) {
            return !skolemize(failing);
        }
        if (instances.isAtLimit()) {
            context.giveUp(TOO_MANY);
            return true;
        }
        Supplier<PartialModel> model = partialModel();
        int best = queue.bestRank();
        long credit = earlyTurns.credit(context.budget());
        boolean patternsOnly = context.instantiation().patternsOnly();
        boolean mayModel = !patternsOnly && best != NO_RANK && credit >= 0;
        if (missed.includeTheoryTerms()
                || (!patternsOnly && best >= RANK_OF_INPUT && missed.includeInput(generations))) {
            return false;
        }
        if (mayModel && open.size() <= FEW) {
            return acceptsEarly(open, failing);
        }
        if ((best < DEAR && queue.release(model, false, Truth.TRUE, NO_RANK))
                || missed.equateEqualValues()
                || (best == NO_RANK && missed.separateArguments())
                || context.budget().isExhausted()) {
            return false;
        }
        if (!patternsOnly && CaseAxioms.instantiate(new FinalRound(context, candidate, instances, generations, open))) {
            return false;
        }
        if (best != NO_RANK) {
            if (!patternsOnly
                    && (active.speculate() || queue.release(model, true, Truth.UNKNOWN, best - RANK_OF_SPECULATION))) {
                return false;
            }
            if (mayModel && best >= DEAREST) {
                return acceptsEarly(open, failing);
            }
            queue.release(model, false, Truth.TRUE, NO_RANK);
            return false;
        }
        if (patternsOnly) {
            context.giveUp(OUT_OF_MATCHES);
            return true;
        }
        return !skolemize(failing)
                && !missed.includeAll()
                && !active.speculate()
                && !queue.release(model, true, Truth.FALSE, NO_RANK)
                && acceptsAtLast(open);
    }

    private Supplier<PartialModel> partialModel() {
        return Lazy.of(() -> new PartialModel(context, candidate));
    }

    /** Returns whether one of them had no witnesses yet. */
    private boolean skolemize(List<QuantifiedAtom> failing) {
        long stated = instances.stated();
        for (QuantifiedAtom atom : failing) {
            instances.skolemize(atom);
        }
        return instances.stated() > stated;
    }

    /** Matches are still waiting, so this never gives up. */
    private boolean acceptsEarly(List<QuantifiedAtom> open, List<QuantifiedAtom> failing) {
        if (skolemize(failing) || missed.separateArguments()) {
            return false;
        }
        FinalRound round = run(confirming, open);
        earlyTurns.pay(context.budget());
        if (isUndecided(round)) {
            queue.release(partialModel(), false, Truth.TRUE, NO_RANK);
        }
        return round.open().isEmpty() && ends(round);
    }

    private boolean acceptsAtLast(List<QuantifiedAtom> open) {
        FinalRound round = run(strategies, open);
        for (int i = 0; i < strategies.size() && isUndecided(round); i++) {
            strategies.get(i).runLast(round);
        }
        if (isUndecided(round)) {
            context.giveUp(UNCONFIRMED);
        }
        return ends(round);
    }

    private FinalRound run(List<InstantiationStrategy> inTurn, List<QuantifiedAtom> open) {
        FinalRound round = new FinalRound(context, candidate, instances, generations, open);
        for (int i = 0; i < inTurn.size() && isUndecided(round); i++) {
            inTurn.get(i).run(round);
        }
        if (!round.open().isEmpty() && !context.budget().isExhausted()) {
            round.runDeferred();
        }
        return round;
    }

    private boolean isUndecided(FinalRound round) {
        return !round.open().isEmpty()
                && !round.hasProgress()
                && !context.budget().isExhausted();
    }

    private boolean ends(FinalRound round) {
        if (round.hasProgress() || context.budget().isExhausted()) {
            return false;
        }
        completed = round.completedModel();
        return true;
    }

    void addToModel(ModelDraft model) {
        if (completed != null) {
            model.replaceBy(completed);
        }
    }

    void report(Counters counters) {
        for (InstantiationStrategy strategy : strategies) {
            strategy.report(counters);
        }
    }
}
