package org.whittle.rewriter.internal.rules.bags;

import java.util.List;
import org.whittle.rewriter.internal.Declaration;
import org.whittle.terms.internal.theory.Op;

/** What {@code whittle rules mine bags} finds beyond the rules that are written by hand, in the order in which it does. */
final class MinedBagRules {
    private MinedBagRules() {}

    static List<Declaration> of(Op head) {
        return switch (head.symbolName()) {
            case "bag.difference_remove" ->
                List.of(
                        mined(1, "(bag.difference_remove a (bag.setof b))", "(bag.difference_remove a b)"),
                        mined(7, "(bag.difference_remove (bag.setof a) a)", "(as bag.empty (Bag ?T))"),
                        mined(
                                10,
                                "(bag.difference_remove a (bag.union_max b c))",
                                "(bag.difference_remove a (bag.union_disjoint b c))"),
                        mined(
                                13,
                                "(bag.difference_remove (bag.difference_remove a b) c)",
                                "(bag.difference_remove a (bag.union_disjoint b c))"),
                        mined(24, "(bag.difference_remove (bag.inter_min a b) b)", "(as bag.empty (Bag ?T))"),
                        mined(
                                31,
                                "(bag.difference_remove (bag.difference_subtract a b) b)",
                                "(bag.difference_remove a b)"),
                        mined(32, "(bag.difference_remove a (bag.union_disjoint b a))", "(as bag.empty (Bag ?T))"),
                        mined(33, "(bag.difference_remove a (bag.union_disjoint b b))", "(bag.difference_remove a b)"),
                        mined(34, "(bag.difference_remove a (bag.inter_min b a))", "(bag.difference_remove a b)"),
                        mined(36, "(bag.difference_remove a (bag.difference_remove b a))", "a"),
                        mined(37, "(bag.difference_remove (bag.union_disjoint a b) b)", "(bag.difference_remove a b)"),
                        mined(38, "(bag.difference_remove (bag.union_max a b) b)", "(bag.difference_remove a b)"),
                        mined(
                                39,
                                "(bag.difference_remove (bag.difference_subtract a b) a)",
                                "(as bag.empty (Bag ?T))"));
            case "bag.difference_subtract" ->
                List.of(
                        mined(
                                2,
                                "(bag.difference_subtract (bag.setof a) b)",
                                "(bag.difference_remove (bag.setof a) b)"),
                        mined(
                                9,
                                "(bag.difference_subtract (bag.difference_subtract a b) c)",
                                "(bag.difference_subtract a (bag.union_disjoint b c))"),
                        mined(
                                12,
                                "(bag.difference_subtract (bag.difference_remove a b) c)",
                                "(bag.difference_remove (bag.difference_subtract a c) b)"),
                        mined(25, "(bag.difference_subtract a (bag.union_max b a))", "(as bag.empty (Bag ?T))"),
                        mined(26, "(bag.difference_subtract a (bag.inter_min b a))", "(bag.difference_subtract a b)"),
                        mined(27, "(bag.difference_subtract a (bag.difference_subtract a b))", "(bag.inter_min b a)"),
                        mined(28, "(bag.difference_subtract a (bag.difference_remove b a))", "a"),
                        mined(29, "(bag.difference_subtract (bag.union_max a b) b)", "(bag.difference_subtract a b)"),
                        mined(30, "(bag.difference_subtract (bag.inter_min a b) b)", "(as bag.empty (Bag ?T))"),
                        mined(
                                35,
                                "(bag.difference_subtract a (bag.difference_remove a b))",
                                "(bag.difference_remove a (bag.difference_remove a b))"));
            case "bag.setof" ->
                List.of(
                        mined(3, "(bag.setof (bag.union_max a b))", "(bag.setof (bag.union_disjoint a b))"),
                        mined(5, "(bag.setof (bag.difference_remove a b))", "(bag.difference_remove (bag.setof a) b)"),
                        mined(8, "(bag.setof (bag.union_disjoint a a))", "(bag.setof a)"),
                        mined(
                                40,
                                "(bag.setof (bag.union_disjoint a (bag.setof b)))",
                                "(bag.setof (bag.union_disjoint b a))"));
            case "bag.inter_min" ->
                List.of(
                        mined(4, "(bag.inter_min a (bag.setof b))", "(bag.setof (bag.inter_min b a))"),
                        mined(
                                11,
                                "(bag.inter_min a (bag.difference_remove b c))",
                                "(bag.difference_remove (bag.inter_min b a) c)"),
                        mined(21, "(bag.inter_min a (bag.union_disjoint b a))", "a"),
                        mined(22, "(bag.inter_min a (bag.union_max b a))", "a"),
                        mined(23, "(bag.inter_min a (bag.difference_subtract a b))", "(bag.difference_subtract a b)"));
            case "bag.union_max" ->
                List.of(
                        mined(6, "(bag.union_max a (bag.setof a))", "a"),
                        mined(15, "(bag.union_max a (bag.union_disjoint b a))", "(bag.union_disjoint b a)"),
                        mined(16, "(bag.union_max a (bag.inter_min b a))", "a"),
                        mined(17, "(bag.union_max a (bag.difference_subtract a b))", "a"),
                        mined(18, "(bag.union_max a (bag.difference_remove a b))", "a"),
                        mined(
                                19,
                                "(bag.union_max a (bag.difference_remove b a))",
                                "(bag.union_disjoint a (bag.difference_remove b a))"),
                        mined(
                                20,
                                "(bag.union_max (bag.setof a) (bag.setof b))",
                                "(bag.setof (bag.union_disjoint b a))"));
            case "bag.union_disjoint" ->
                List.of(mined(14, "(bag.union_disjoint a (bag.difference_subtract b a))", "(bag.union_max b a)"));
            default -> List.of();
        };
    }

    private static Declaration mined(int number, String pattern, String result) {
        return BagRules.V.rule("bag-algebra." + number, pattern, result);
    }
}
