/** Generators of terms and models, and the kits that check rules and tactics. */
module org.whittle.testkit {
    requires transitive org.whittle.solver;
    requires static transitive net.jqwik.api;
    requires static transitive org.junit.jupiter.api;

    exports org.whittle.testkit;
}
