/** Goals, tactics, combinators, probes and the tactic language. */
@SuppressWarnings("module") // The friends of the internal packages are compiled later.
module org.whittle.tactics {
    requires transitive org.whittle.conversion;
    requires transitive org.whittle.rewriter;

    exports org.whittle.tactics;
    exports org.whittle.tactics.internal to
            org.whittle.solver,
            org.whittle.testkit;
    exports org.whittle.tactics.internal.arith.polynomials to
            org.whittle.solver;
    exports org.whittle.tactics.internal.arith.samples to
            org.whittle.solver;
    exports org.whittle.tactics.internal.bv.blasting to
            org.whittle.solver;
    exports org.whittle.tactics.internal.fp.blasting to
            org.whittle.solver;
    exports org.whittle.tactics.internal.functions to
            org.whittle.solver;
    exports org.whittle.tactics.internal.goals to
            org.whittle.solver;
    exports org.whittle.tactics.internal.projection to
            org.whittle.solver;
    exports org.whittle.tactics.internal.gates to
            org.whittle.solver;
    exports org.whittle.tactics.internal.language to
            org.whittle.cli;

    uses org.whittle.tactics.NamedTactic;
    uses org.whittle.tactics.NamedProbe;
    uses org.whittle.tactics.internal.TacticLibrary;
}
