package org.whittle.tactics;

import static org.whittle.tactics.Probes.ackermannLemmas;
import static org.whittle.tactics.Probes.isWhole;
import static org.whittle.tactics.Probes.uses;
import static org.whittle.tactics.TacticParameters.SKOLEMIZE_UNDER_UNIVERSALS;
import static org.whittle.tactics.TacticParameters.SOLVE_EQS_CONTEXT_SOLVE;
import static org.whittle.tactics.TacticParameters.SOLVE_EQS_MAX_ROUNDS;
import static org.whittle.tactics.Tactics.ackermannize;
import static org.whittle.tactics.Tactics.boundChoices;
import static org.whittle.tactics.Tactics.breakSymmetries;
import static org.whittle.tactics.Tactics.elimUnconstrained;
import static org.whittle.tactics.Tactics.elimValueIte;
import static org.whittle.tactics.Tactics.expandTables;
import static org.whittle.tactics.Tactics.learnCommon;
import static org.whittle.tactics.Tactics.lia2card;
import static org.whittle.tactics.Tactics.liftWrapAround;
import static org.whittle.tactics.Tactics.propagateValues;
import static org.whittle.tactics.Tactics.resolveConversions;
import static org.whittle.tactics.Tactics.simplify;
import static org.whittle.tactics.Tactics.skolemize;
import static org.whittle.tactics.Tactics.solveEqs;
import static org.whittle.tactics.Tactics.then;
import static org.whittle.tactics.Tactics.when;

import org.whittle.tactics.internal.probes.HasTrait;
import org.whittle.tactics.internal.probes.TheoryTrait;
import org.whittle.terms.Feature;

/**
 * The default pipeline. Each tactic in it costs about one pass over the goal, or nothing where it has no work. A part of
 * a problem gets fewer tactics that choose values, since the next assertions tend to retire their steps; a check that
 * turns out hard comes back through the solver's fresh lane as a whole goal.
 */
final class StandardPipeline {
    private static final int CHEAP_LEMMAS = 300;

    static final Tactic TACTIC = then(
            // First, so that the parts of a goal share their witnesses. Witnesses that are functions would take
            // formulas of arithmetic out of what projection decides.
            when(uses(Feature.BINDERS), skolemize().with(SKOLEMIZE_UNDER_UNIVERSALS, false)),
            simplify(),
            // Before anything that could treat the symmetric constants differently.
            when(isWhole().and(uses(Feature.UNINTERPRETED_SORTS)), breakSymmetries()),
            learnCommon(),
            solveEqs().with(SOLVE_EQS_CONTEXT_SOLVE, false),
            lia2card(),
            resolveConversions(),
            when(uses(Feature.FUNCTIONS).or(uses(Feature.ARRAYS)), expandTables()),
            // Before a chain of counters is spelt out value by value.
            when(isWhole(), boundChoices()),
            liftWrapAround(),
            elimValueIte(),
            propagateValues(),
            when(isWhole(), solveEqs().with(SOLVE_EQS_MAX_ROUNDS, 4)),
            when(invertingPays(), elimUnconstrained()),
            when(ackermannPays(), ackermannize()));

    private StandardPipeline() {}

    private static Probe invertingPays() {
        return new HasTrait(TheoryTrait.COSTLY).or(isWhole().and(new HasTrait(TheoryTrait.INVERTIBLE)));
    }

    /** A few lemmas can leave pure circuits, with no theories to combine. Elsewhere congruence closure is cheaper. */
    private static Probe ackermannPays() {
        return isWhole()
                .and(new HasTrait(TheoryTrait.BLASTED))
                .and(ackermannLemmas().atMost(CHEAP_LEMMAS));
    }
}
