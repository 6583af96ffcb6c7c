package org.whittle.rewriter.internal.rules.relations;

/** What {@code whittle rules mine relations} finds beyond the rules in {@link RelationRules} and those of sets. */
final class MinedRelationRules {
    static final String TABLE = """
            (set.union a (rel.tclosure a)) -> (rel.tclosure a)
            (set.inter a (rel.tclosure a)) -> a
            (set.minus a (rel.tclosure a)) -> (as set.empty (Relation ?T ?T))
            (rel.join (rel.tclosure a) (rel.tclosure a)) -> (rel.join a (rel.tclosure a))
            """;

    private MinedRelationRules() {}
}
