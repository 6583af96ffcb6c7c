package org.whittle.solver.backend.threads;

import static org.whittle.tactics.Probes.ackermannLemmas;
import static org.whittle.tactics.Tactics.ackermannize;
import static org.whittle.tactics.Tactics.ctxSimplify;
import static org.whittle.tactics.Tactics.elimUnconstrained;
import static org.whittle.tactics.Tactics.liftIte;
import static org.whittle.tactics.Tactics.propagateBounds;
import static org.whittle.tactics.Tactics.reduceArgs;
import static org.whittle.tactics.Tactics.reduceBvSize;
import static org.whittle.tactics.Tactics.simplify;
import static org.whittle.tactics.Tactics.solveEqs;
import static org.whittle.tactics.Tactics.splitDatatypes;
import static org.whittle.tactics.Tactics.then;
import static org.whittle.tactics.Tactics.when;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.sat.SearchStyle;
import org.whittle.tactics.Tactic;

/**
 * How one thread of a race works.
 *
 * @param tactic what it does to the simplified assertions first; with none it can exchange clauses
 */
record SearchPlan(String name, SearchStyle style, @Nullable Tactic tactic) {
    private static final List<SearchPlan> AFTER_THE_FIRST = List.of(
            new SearchPlan("contrary", SearchStyle.CONTRARY, null),
            new SearchPlan(
                    "contextual",
                    SearchStyle.STANDARD,
                    then(ctxSimplify(), propagateBounds(), reduceBvSize(), solveEqs(), elimUnconstrained())),
            new SearchPlan("optimistic", SearchStyle.OPTIMISTIC, null),
            new SearchPlan(
                    "eager",
                    SearchStyle.STANDARD,
                    then(
                            reduceArgs(),
                            splitDatatypes(),
                            when(ackermannLemmas().atMost(20_000), ackermannize()),
                            liftIte(),
                            simplify())),
            new SearchPlan("restless", SearchStyle.RESTLESS, null));

    /** The plan of the second thread or a later one, counted from 1. Beyond the list, only seeds differ. */
    static SearchPlan ofThread(int thread) {
        return AFTER_THE_FIRST.get((thread - 2) % AFTER_THE_FIRST.size());
    }
}
