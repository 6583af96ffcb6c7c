/** The incremental solver, its engine, the tactics that call it, and the script interpreter. */
module org.whittle.solver {
    requires transitive org.whittle.tactics;

    exports org.whittle.solver;

    provides org.whittle.tactics.NamedTactic with
            org.whittle.solver.tactics.Smt,
            org.whittle.solver.tactics.ContextSolverSimplify;
}
