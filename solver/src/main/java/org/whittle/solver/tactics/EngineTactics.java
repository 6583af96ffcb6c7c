package org.whittle.solver.tactics;

import java.util.List;
import org.whittle.tactics.NamedTactic;
import org.whittle.tactics.internal.TacticLibrary;

/** The list of the tactics that call the engine. The tactic language, in the module below, finds it as a service. */
public final class EngineTactics implements TacticLibrary {
    @Override
    public List<NamedTactic> tactics() {
        return List.of(new Smt(), new SolveInSlices(), new ContextSolverSimplify(), new EliminateQuantifiers());
    }
}
