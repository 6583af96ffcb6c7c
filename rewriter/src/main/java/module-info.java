/** Rules, rule files, the rewriting engine and the built-in rules. */
@SuppressWarnings("module") // The friends of the internal packages are compiled later.
module org.whittle.rewriter {
    requires transitive org.whittle.terms;

    exports org.whittle.rewriter;
    exports org.whittle.rewriter.internal to
            org.whittle.conversion,
            org.whittle.tactics,
            org.whittle.solver,
            org.whittle.testkit,
            org.whittle.cli;
    exports org.whittle.rewriter.internal.rules to
            org.whittle.tactics,
            org.whittle.testkit;
    exports org.whittle.rewriter.internal.rules.arith to
            org.whittle.conversion,
            org.whittle.tactics,
            org.whittle.solver;
    exports org.whittle.rewriter.internal.patterns to
            org.whittle.testkit;
}
