package org.whittle.rewriter.internal.rules.bags;

/** What {@code whittle rules mine bags} finds beyond the rules in {@link BagRules}. */
final class MinedBagRules {
    static final String TABLE = """
            (bag.difference_remove a (bag.setof b)) -> (bag.difference_remove a b)
            (bag.difference_subtract (bag.setof a) b) -> (bag.difference_remove (bag.setof a) b)
            (bag.setof (bag.union_max a b)) -> (bag.setof (bag.union_disjoint a b))
            (bag.inter_min a (bag.setof b)) -> (bag.setof (bag.inter_min b a))
            (bag.setof (bag.difference_remove a b)) -> (bag.difference_remove (bag.setof a) b)
            (bag.union_max a (bag.setof a)) -> a
            (bag.difference_remove (bag.setof a) a) -> (as bag.empty (Bag ?T))
            (bag.setof (bag.union_disjoint a a)) -> (bag.setof a)
            (bag.difference_subtract (bag.difference_subtract a b) c) -> (bag.difference_subtract a (bag.union_disjoint b c))
            (bag.difference_remove a (bag.union_max b c)) -> (bag.difference_remove a (bag.union_disjoint b c))
            (bag.inter_min a (bag.difference_remove b c)) -> (bag.difference_remove (bag.inter_min b a) c)
            (bag.difference_subtract (bag.difference_remove a b) c) -> (bag.difference_remove (bag.difference_subtract a c) b)
            (bag.difference_remove (bag.difference_remove a b) c) -> (bag.difference_remove a (bag.union_disjoint b c))
            (bag.union_disjoint a (bag.difference_subtract b a)) -> (bag.union_max b a)
            (bag.union_max a (bag.union_disjoint b a)) -> (bag.union_disjoint b a)
            (bag.union_max a (bag.inter_min b a)) -> a
            (bag.union_max a (bag.difference_subtract a b)) -> a
            (bag.union_max a (bag.difference_remove a b)) -> a
            (bag.union_max a (bag.difference_remove b a)) -> (bag.union_disjoint a (bag.difference_remove b a))
            (bag.union_max (bag.setof a) (bag.setof b)) -> (bag.setof (bag.union_disjoint b a))
            (bag.inter_min a (bag.union_disjoint b a)) -> a
            (bag.inter_min a (bag.union_max b a)) -> a
            (bag.inter_min a (bag.difference_subtract a b)) -> (bag.difference_subtract a b)
            (bag.difference_remove (bag.inter_min a b) b) -> (as bag.empty (Bag ?T))
            (bag.difference_subtract a (bag.union_max b a)) -> (as bag.empty (Bag ?T))
            (bag.difference_subtract a (bag.inter_min b a)) -> (bag.difference_subtract a b)
            (bag.difference_subtract a (bag.difference_subtract a b)) -> (bag.inter_min b a)
            (bag.difference_subtract a (bag.difference_remove b a)) -> a
            (bag.difference_subtract (bag.union_max a b) b) -> (bag.difference_subtract a b)
            (bag.difference_subtract (bag.inter_min a b) b) -> (as bag.empty (Bag ?T))
            (bag.difference_remove (bag.difference_subtract a b) b) -> (bag.difference_remove a b)
            (bag.difference_remove a (bag.union_disjoint b a)) -> (as bag.empty (Bag ?T))
            (bag.difference_remove a (bag.union_disjoint b b)) -> (bag.difference_remove a b)
            (bag.difference_remove a (bag.inter_min b a)) -> (bag.difference_remove a b)
            (bag.difference_subtract a (bag.difference_remove a b)) -> (bag.difference_remove a (bag.difference_remove a b))
            (bag.difference_remove a (bag.difference_remove b a)) -> a
            (bag.difference_remove (bag.union_disjoint a b) b) -> (bag.difference_remove a b)
            (bag.difference_remove (bag.union_max a b) b) -> (bag.difference_remove a b)
            (bag.difference_remove (bag.difference_subtract a b) a) -> (as bag.empty (Bag ?T))
            (bag.setof (bag.union_disjoint a (bag.setof b))) -> (bag.setof (bag.union_disjoint b a))
            """;

    private MinedBagRules() {}
}
