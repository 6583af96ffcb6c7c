/** The incremental solver, its engine, the tactics that call it, and the script interpreter. */
@SuppressWarnings("module") // The command line is compiled later.
module org.whittle.solver {
    requires transitive org.whittle.proofs;
    requires transitive org.whittle.tactics;

    exports org.whittle.solver;
    exports org.whittle.solver.script;
    exports org.whittle.solver.internal.trace to
            org.whittle.cli;
    exports org.whittle.solver.internal to
            org.whittle.cli;

    provides org.whittle.tactics.internal.TacticLibrary with
            org.whittle.solver.tactics.EngineTactics;
}
