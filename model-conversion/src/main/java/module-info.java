/** Steps, the trail, expression inverters, and lifting a model. */
module org.whittle.conversion {
    requires transitive org.whittle.terms;

    exports org.whittle.conversion;
}
