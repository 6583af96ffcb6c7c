package org.whittle.tactics;

import static org.whittle.tactics.Probes.isWhole;
import static org.whittle.tactics.Probes.uses;
import static org.whittle.tactics.TacticParameters.SOLVE_EQS_CONTEXT_SOLVE;
import static org.whittle.tactics.Tactics.breakSymmetries;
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
        return then(
                simplify(),
                // Before anything that could treat the symmetric constants differently.
                when(isWhole().and(uses(Feature.UNINTERPRETED_SORTS)), breakSymmetries()),
                learnCommon(),
                solveEqs,
                when(uses(Feature.TERM_ITE), then(elimValueIte(), solveEqs)),
                propagateValues(),
                elimUnconstrained());
    }
}
