package org.whittle.rewriter.internal.rules.relations;

import java.util.List;
import org.whittle.rewriter.internal.Declaration;
import org.whittle.terms.internal.theory.Op;

/** What {@code whittle rules mine relations} finds beyond the rules that are written by hand, in the order in which it does. */
final class MinedRelationRules {
    private MinedRelationRules() {}

    static List<Declaration> of(Op head) {
        return switch (head.symbolName()) {
            case "set.union" -> List.of(mined(1, "(set.union a (rel.tclosure a))", "(rel.tclosure a)"));
            case "set.inter" -> List.of(mined(2, "(set.inter a (rel.tclosure a))", "a"));
            case "set.minus" -> List.of(mined(3, "(set.minus a (rel.tclosure a))", "(as set.empty (Relation ?T ?T))"));
            case "rel.join" ->
                List.of(mined(4, "(rel.join (rel.tclosure a) (rel.tclosure a))", "(rel.join a (rel.tclosure a))"));
            default -> List.of();
        };
    }

    private static Declaration mined(int number, String pattern, String result) {
        return RelationRules.V.rule("relation-algebra." + number, pattern, result);
    }
}
