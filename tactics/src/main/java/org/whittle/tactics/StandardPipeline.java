package org.whittle.tactics;

import static org.whittle.tactics.Probes.ackermannLemmas;
import static org.whittle.tactics.Probes.isWhole;
import static org.whittle.tactics.Probes.uses;
import static org.whittle.tactics.TacticParameters.SOLVE_EQS_CONTEXT_SOLVE;
import static org.whittle.tactics.TacticParameters.SOLVE_EQS_MAX_ROUNDS;
import static org.whittle.tactics.Tactics.ackermannize;
import static org.whittle.tactics.Tactics.breakSymmetries;
import static org.whittle.tactics.Tactics.cond;
import static org.whittle.tactics.Tactics.elimUnconstrained;
import static org.whittle.tactics.Tactics.elimValueIte;
import static org.whittle.tactics.Tactics.learnCommon;
import static org.whittle.tactics.Tactics.propagateValues;
import static org.whittle.tactics.Tactics.simplify;
import static org.whittle.tactics.Tactics.solveEqs;
import static org.whittle.tactics.Tactics.then;
import static org.whittle.tactics.Tactics.when;

import org.whittle.terms.Feature;

/** The default pipeline. Each tactic in it costs about one pass over the goal, or nothing where it has no work. */
final class StandardPipeline {
    static final Tactic TACTIC = build();

    private StandardPipeline() {}

    private static Tactic build() {
        Tactic solveEqs = solveEqs().with(SOLVE_EQS_CONTEXT_SOLVE, false);
        Probe hasTables = uses(Feature.FUNCTIONS).or(uses(Feature.ARRAYS));
        return then(
                simplify(),
                // Before anything that could treat the symmetric constants differently.
                when(isWhole().and(uses(Feature.UNINTERPRETED_SORTS)), breakSymmetries()),
                learnCommon(),
                solveEqs,
                elimValueIte(),
                propagateValues(),
                // A step chosen in one branch of a part of the problem would soon be retired again.
                cond(isWhole(), solveEqs().with(SOLVE_EQS_MAX_ROUNDS, 4), solveEqs),
                elimUnconstrained(),
                // Among bit-vectors a few lemmas cost less than combining theories; elsewhere congruence closure wins.
                when(
                        isWhole()
                                .and(uses(Feature.BIT_VECTORS))
                                .and(hasTables)
                                .and(ackermannLemmas().atMost(300)),
                        ackermannize()));
    }
}
