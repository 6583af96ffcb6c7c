package org.whittle.solver.engine.quant;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.whittle.solver.engine.backtrack.UndoableInt;
import org.whittle.solver.engine.backtrack.UndoableIntArray;
import org.whittle.solver.engine.quant.instances.Instance;
import org.whittle.solver.engine.quant.instances.InstanceStore;
import org.whittle.solver.engine.quant.instances.PartialModel;
import org.whittle.solver.engine.quant.matching.Match;
import org.whittle.solver.engine.quant.matching.SearchRelevancy;
import org.whittle.solver.engine.quant.matching.TriggerMatcher;
import org.whittle.solver.engine.quant.patterns.Trigger;
import org.whittle.solver.engine.theory.InferenceKind;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.terms.internal.IntList;

/**
 * Decides when a match becomes an instance. Its cost is its trigger's weight plus the latest generation among its
 * terms, and is the generation of the terms that it makes. A cheap match is instantiated at once. A dear one waits for a
 * final check, where those that the candidate model falsifies go first, and then the cheapest.
 *
 * <p>An instance stays for its scope, but its terms are relevant only in the branches that match it. Otherwise those of
 * every branch ever tried would breed with each other.
 */
final class InstanceQueue {
    static final int NO_RANK = Integer.MAX_VALUE;

    private static final InferenceKind MATCHED = InferenceKind.named("matched-instance");
    private static final InferenceKind FALSIFIED = InferenceKind.named("falsified-instance");
    private static final InferenceKind SPECULATED = InferenceKind.named("speculative-instance");
    private static final InferenceKind OF_AXIOM = InferenceKind.named("axiom-instance");

    /** On Why3's goals, 10 drowned the search in instances before its first conflict, and 2 took twice the final checks. */
    private static final int EAGER_RANK = 5;

    /** A final check evaluates only this many matches more than it may release. A transitive relation has millions. */
    private static final int MOST_EVALUATED = 256;

    /** An instance that the candidate satisfies is still wanted for its terms, but later. */
    private static final int RANK_OF_SATISFIED = 2;

    /** For each earlier instance of the same quantifier that a match comes from. So loops yield to other chains. */
    private static final int RANK_OF_TURN = 2;

    /** A final check releases at most this many matches, or a quarter as many as there are instances. */
    private static final int LEAST_BATCH = 64;

    /** No match that costs more is instantiated, unless the eager cost is set higher. This is what ends a loop. */
    private static final int GREATEST_COST = 20;

    private final TheoryContext context;
    private final TriggerMatcher matcher;
    private final SearchRelevancy relevancy;
    private final InstanceStore instances;
    private final UndoableInt matchesSeen;
    private final List<Match> delayed;
    private final IntList handicaps;
    private final UndoableIntArray released;
    private boolean tookOnlyFalsified;

    InstanceQueue(TheoryContext context, TriggerMatcher matcher, SearchRelevancy relevancy, InstanceStore instances) {
        this.context = context;
        this.matcher = matcher;
        this.relevancy = relevancy;
        this.instances = instances;
        this.matchesSeen = context.levels().newInt();
        this.delayed = context.levels().newList();
        this.handicaps = context.levels().newIntList();
        this.released = context.levels().newIntArray(0);
    }

    private int eagerCost() {
        int chosen = context.instantiation().eagerCost();
        return chosen < 0 ? EAGER_RANK : chosen;
    }

    /** Deals with the new matches. Returns whether there were any. */
    boolean takeMatches() {
        List<Match> matches = matcher.matches();
        int before = matchesSeen.get();
        while (matchesSeen.get() < matches.size() && !context.budget().isExhausted() && !context.inConflict()) {
            Match match = matches.get(matchesSeen.advance());
            int handicap = handicap(match);
            if (!instantiate(match, MATCHED, isEager(match, handicap))) {
                delayed.add(match);
                handicaps.add(handicap);
            }
        }
        return matchesSeen.get() > before;
    }

    /** The part of a match's rank that does not change while it waits. */
    private int handicap(Match match) {
        return match.trigger.kind() == Trigger.Kind.THEORY
                ? 0
                : RANK_OF_TURN * instances.turnsBehind(match.cause, match.trigger.atom());
    }

    /** More for each doubling of the quantifier's instances, so that a prolific one leaves room for the rest. */
    private int rank(Match match, int handicap) {
        if (isAboutInput(match)) {
            return match.cost() + handicap;
        }
        int doublings = Integer.SIZE - Integer.numberOfLeadingZeros(instances.countOf(match.trigger.atom()) / 4);
        return match.cost() + handicap + doublings;
    }

    /** However many such matches a quantifier has, they are no more than the input calls for. */
    private boolean isAboutInput(Match match) {
        return match.trigger.terms().size() == 1 && instances.areOfInput(match.values);
    }

    private boolean isEager(Match match, int handicap) {
        return switch (match.trigger.kind()) {
            case PROPER ->
                (context.instantiation().eagerCost() < 0 ? rank(match, handicap) : match.cost()) <= eagerCost();
            case THEORY -> match.trigger.weight() == 0;
            case SPECULATIVE -> false;
        };
    }

    /** Makes the match's instance relevant. Returns false if there is none, and none may be made. */
    private boolean instantiate(Match match, InferenceKind inference, boolean mayMake) {
        Trigger trigger = match.trigger;
        boolean isAxiom = trigger.kind() == Trigger.Kind.THEORY;
        int generation = isAxiom ? match.generation : Math.max(match.generation + 1, match.cost());
        Instance wanted = new Instance(trigger.atom(), match.values, isAxiom ? OF_AXIOM : inference);
        Instance instance = instances.find(wanted);
        if (instance != null) {
            instances.rematched(instance, generation);
        } else if (mayMake && !instances.isAtLimit()) {
            instances.addMatched(wanted, trigger.terms(), match.cause, generation);
        } else {
            return false;
        }
        relevancy.require((instance != null ? instance : wanted).formula(), true);
        return true;
    }

    /**
     * At a final check, instantiates the best of the delayed matches. Returns whether there were any.
     *
     * @param speculative whether to take those of speculative triggers, or the others
     * @param worst the least useful kind to take
     * @param below the least rank not to take
     */
    boolean release(Supplier<PartialModel> model, boolean speculative, PartialModel.Truth worst, int below) {
        int batch = Math.max(LEAST_BATCH, instances.size() / 4);
        long[] waiting = waiting(speculative, below);
        IntList falsified = new IntList();
        long[] others = new long[Math.min(waiting.length, batch + MOST_EVALUATED)];
        int count = 0;
        for (int i = 0; i < others.length && !context.budget().isExhausted(); i++) {
            Match match = delayed.get((int) waiting[i]);
            PartialModel.Truth truth = model.get().evaluate(match.trigger.atom(), match.values);
            if (truth == PartialModel.Truth.FALSE) {
                falsified.add((int) waiting[i]);
            } else if (truth.compareTo(worst) <= 0) {
                others[count++] =
                        waiting[i] + (truth == PartialModel.Truth.TRUE ? (long) RANK_OF_SATISFIED << Integer.SIZE : 0);
            }
        }
        boolean any = releaseAll(falsified, FALSIFIED);
        // Each new model of the numbers falsifies a few more, so these must not have every turn.
        tookOnlyFalsified = any && !tookOnlyFalsified;
        if (tookOnlyFalsified) {
            return true;
        }
        Arrays.sort(others, 0, count);
        IntList best = new IntList();
        // A round costs a whole search, so it takes a fixed share more than there is, whatever the ranks.
        for (int i = 0;
                i < Math.min(count, batch)
                        && (others[i] >> Integer.SIZE == others[0] >> Integer.SIZE || i < instances.size() / 8);
                i++) {
            best.add((int) others[i]);
        }
        return releaseAll(best, speculative ? SPECULATED : MATCHED) || any;
    }

    /** The least rank of a proper match that may be released, or {@link #NO_RANK}. */
    int bestRank() {
        int best = NO_RANK;
        for (int i = 0; i < delayed.size(); i++) {
            best = Math.min(best, rankAt(i, false));
        }
        return best;
    }

    private int rankAt(int position, boolean speculative) {
        Match match = delayed.get(position);
        boolean waits = released.get(position) == 0
                && match.cost() <= Math.max(GREATEST_COST, eagerCost())
                && (match.trigger.kind() == Trigger.Kind.SPECULATIVE) == speculative;
        return waits ? rank(match, handicaps.get(position)) : NO_RANK;
    }

    /** The delayed matches that may be released, in order: each as its rank in the high word and its position in the low. */
    private long[] waiting(boolean speculative, int below) {
        long[] waiting = new long[delayed.size()];
        int count = 0;
        for (int i = 0; i < delayed.size(); i++) {
            int rank = rankAt(i, speculative);
            if (rank < below) {
                waiting[count++] = (long) rank << Integer.SIZE | i;
            }
        }
        context.budget().charge(delayed.size() / 8);
        Arrays.sort(waiting, 0, count);
        return Arrays.copyOf(waiting, count);
    }

    private boolean releaseAll(IntList positions, InferenceKind inference) {
        boolean any = false;
        for (int i = 0; i < positions.size() && !context.budget().isExhausted() && !context.inConflict(); i++) {
            if (instantiate(delayed.get(positions.get(i)), inference, true)) {
                released.set(positions.get(i), 1);
                any = true;
            }
        }
        return any;
    }
}
