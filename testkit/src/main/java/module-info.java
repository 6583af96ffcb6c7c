/** Generators of terms and models, and the kits that check rules and tactics. */
@SuppressWarnings("module") // The friend of the internal packages is compiled later.
module org.whittle.testkit {
    requires transitive org.whittle.solver;
    requires transitive net.jqwik.api;
    requires static transitive org.junit.jupiter.api;

    exports org.whittle.testkit;
    exports org.whittle.testkit.internal.generation to
            org.whittle.cli;
    exports org.whittle.testkit.internal.mining to
            org.whittle.cli;
    exports org.whittle.testkit.internal.rules to
            org.whittle.cli;
}
