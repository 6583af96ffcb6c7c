package org.whittle.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.vavr.collection.List;
import io.vavr.collection.Seq;
import org.junit.jupiter.api.Test;
import org.whittle.tactics.Goal;
import org.whittle.tactics.NamedTactic;
import org.whittle.tactics.Tactics;
import org.whittle.tactics.internal.language.Z3Names;
import org.whittle.terms.smtlib.Script;
import org.whittle.terms.smtlib.SmtLib;

class EngineTacticsTest {
    @Test
    void eachNameOfZ3StandsForARealTacticAndHidesNone() {
        Seq<String> real =
                Tactics.available().flatMap(tactic -> tactic.aliases().append(tactic.name()));
        Seq<String> accepted =
                List.ofAll(Z3Names.IDLE).appendAll(Z3Names.STRATEGIES).appendAll(Z3Names.TACTICS.keySet());
        assertTrue(real.containsAll(Z3Names.TACTICS.values()));
        assertEquals(real.appendAll(accepted), real.appendAll(accepted).distinct());
    }

    @Test
    void constantsSetTheParametersOfTheEnginesTactics() {
        assertEquals(
                Tactics.parse("(! sat :random_seed 3)").toString(),
                SolverTactics.smt().with(SolverTactics.SMT_SEED, 3).toString());
        Script symbols = SmtLib.parseScript("(declare-const x Int)");
        Goal goal = Goal.of(symbols.term("(< x 0)"), symbols.term("(< x 1)"));
        NamedTactic tactic = SolverTactics.ctxSolverSimplify();
        assertEquals(1, tactic.apply(goal).subgoals().head().size());
        assertEquals(
                2,
                tactic.with(SolverTactics.CTX_SOLVER_SIMPLIFY_MAX_CHECKS, 0)
                        .apply(goal)
                        .subgoals()
                        .head()
                        .size());
    }
}
