/** Goals, tactics, combinators, probes and the tactic language. */
@SuppressWarnings("module") // The friends of the internal packages are compiled later.
module org.whittle.tactics {
    requires transitive org.whittle.conversion;
    requires transitive org.whittle.rewriter;

    exports org.whittle.tactics;
    exports org.whittle.tactics.internal to
            org.whittle.solver,
            org.whittle.testkit;
    exports org.whittle.tactics.internal.bv.blasting to
            org.whittle.solver;
    exports org.whittle.tactics.internal.gates to
            org.whittle.solver;

    uses org.whittle.tactics.NamedTactic;
    uses org.whittle.tactics.NamedProbe;

    provides org.whittle.tactics.NamedTactic with
            org.whittle.tactics.internal.Ackermannize,
            org.whittle.tactics.internal.BitBlast,
            org.whittle.tactics.internal.BreakSymmetries,
            org.whittle.tactics.internal.CtxSimplify,
            org.whittle.tactics.internal.ElimTermIte,
            org.whittle.tactics.internal.ElimUnconstrained,
            org.whittle.tactics.internal.ElimValueIte,
            org.whittle.tactics.internal.EnumsToBitVectors,
            org.whittle.tactics.internal.Fail,
            org.whittle.tactics.internal.LearnCommon,
            org.whittle.tactics.internal.LiftIte,
            org.whittle.tactics.internal.Nnf,
            org.whittle.tactics.internal.PropagateBounds,
            org.whittle.tactics.internal.PropagateValues,
            org.whittle.tactics.internal.ReduceArgs,
            org.whittle.tactics.internal.ReduceBvSize,
            org.whittle.tactics.internal.Simplify,
            org.whittle.tactics.internal.Skip,
            org.whittle.tactics.internal.SolveEqs,
            org.whittle.tactics.internal.SplitClause,
            org.whittle.tactics.internal.SplitDatatypes,
            org.whittle.tactics.internal.TseitinCnf;
}
