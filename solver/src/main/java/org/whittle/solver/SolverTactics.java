package org.whittle.solver;

import org.whittle.solver.tactics.ContextSolverSimplify;
import org.whittle.solver.tactics.Smt;
import org.whittle.tactics.NamedTactic;

/** The tactics that call the engine. {@link org.whittle.tactics.Tactics} has the others. */
public final class SolverTactics {
    private SolverTactics() {}

    /** Decides a whole goal by search. It fails, with the reason, if the engine cannot. */
    public static NamedTactic smt() {
        return new Smt();
    }

    /** Replaces each subformula that its context decides by true or false, as the engine shows. It keeps equivalence. */
    public static NamedTactic ctxSolverSimplify() {
        return new ContextSolverSimplify();
    }
}
