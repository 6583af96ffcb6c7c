/** Sorts, terms, values, models, the evaluator, and SMT-LIB reading and printing. */
@SuppressWarnings("module") // The friends of the internal package are compiled later.
module org.whittle.terms {
    requires transitive io.vavr;
    requires transitive org.jspecify;

    exports org.whittle.terms;
    exports org.whittle.terms.model;
    exports org.whittle.terms.smtlib;
    exports org.whittle.terms.internal to
            org.whittle.proofs,
            org.whittle.rewriter,
            org.whittle.conversion,
            org.whittle.tactics,
            org.whittle.solver,
            org.whittle.testkit,
            org.whittle.cli;
    exports org.whittle.terms.internal.smtlib to
            org.whittle.proofs,
            org.whittle.rewriter,
            org.whittle.tactics,
            org.whittle.solver,
            org.whittle.testkit,
            org.whittle.cli;
    exports org.whittle.terms.internal.printing to
            org.whittle.proofs,
            org.whittle.solver,
            org.whittle.testkit;
    exports org.whittle.terms.internal.theory to
            org.whittle.proofs,
            org.whittle.rewriter,
            org.whittle.conversion,
            org.whittle.tactics,
            org.whittle.solver,
            org.whittle.testkit,
            org.whittle.cli;
    exports org.whittle.terms.internal.core to
            org.whittle.proofs,
            org.whittle.rewriter,
            org.whittle.conversion,
            org.whittle.tactics,
            org.whittle.solver,
            org.whittle.testkit,
            org.whittle.cli;
    exports org.whittle.terms.internal.quant to
            org.whittle.proofs,
            org.whittle.rewriter,
            org.whittle.conversion,
            org.whittle.tactics,
            org.whittle.solver,
            org.whittle.testkit,
            org.whittle.cli;
    exports org.whittle.terms.internal.arith to
            org.whittle.proofs,
            org.whittle.rewriter,
            org.whittle.conversion,
            org.whittle.tactics,
            org.whittle.solver,
            org.whittle.testkit;
    exports org.whittle.terms.internal.arith.algebra to
            org.whittle.tactics,
            org.whittle.solver;
    exports org.whittle.terms.internal.arrays to
            org.whittle.proofs,
            org.whittle.rewriter,
            org.whittle.conversion,
            org.whittle.tactics,
            org.whittle.solver,
            org.whittle.testkit;
    exports org.whittle.terms.internal.bv to
            org.whittle.proofs,
            org.whittle.rewriter,
            org.whittle.conversion,
            org.whittle.tactics,
            org.whittle.solver,
            org.whittle.testkit;
    exports org.whittle.terms.internal.strings to
            org.whittle.rewriter,
            org.whittle.conversion,
            org.whittle.tactics,
            org.whittle.solver,
            org.whittle.testkit;
    exports org.whittle.terms.internal.datatypes to
            org.whittle.proofs,
            org.whittle.rewriter,
            org.whittle.conversion,
            org.whittle.tactics,
            org.whittle.solver,
            org.whittle.testkit;
    exports org.whittle.terms.internal.regex to
            org.whittle.rewriter,
            org.whittle.conversion,
            org.whittle.tactics,
            org.whittle.solver,
            org.whittle.testkit;
    exports org.whittle.terms.internal.sets to
            org.whittle.proofs,
            org.whittle.rewriter,
            org.whittle.conversion,
            org.whittle.tactics,
            org.whittle.solver,
            org.whittle.testkit;
    exports org.whittle.terms.internal.relations to
            org.whittle.rewriter,
            org.whittle.conversion,
            org.whittle.tactics,
            org.whittle.solver,
            org.whittle.testkit;
    exports org.whittle.terms.internal.bags to
            org.whittle.rewriter,
            org.whittle.conversion,
            org.whittle.tactics,
            org.whittle.solver,
            org.whittle.testkit;
    exports org.whittle.terms.internal.fp to
            org.whittle.rewriter,
            org.whittle.conversion,
            org.whittle.tactics,
            org.whittle.solver,
            org.whittle.testkit;
}
