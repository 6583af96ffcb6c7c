package org.whittle.rewriter.internal.rules.relations;

/** What {@code whittle rules mine relations} finds beyond the rules in {@link RelationRules} and those of sets. */
final class MinedRelationRules {
    static final String TABLE = """
            """;

    private MinedRelationRules() {}
}
