/** Steps, the trail, expression inverters, and lifting a model. */
@SuppressWarnings("module") // The friends of the internal package are compiled later.
module org.whittle.conversion {
    requires transitive org.whittle.terms;

    exports org.whittle.conversion;
    exports org.whittle.conversion.internal to
            org.whittle.tactics,
            org.whittle.solver,
            org.whittle.testkit;
    exports org.whittle.conversion.internal.arith to
            org.whittle.tactics;
}
