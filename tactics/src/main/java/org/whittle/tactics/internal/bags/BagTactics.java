package org.whittle.tactics.internal.bags;

import static org.whittle.tactics.internal.unconstrained.Monotonicity.EITHER;
import static org.whittle.tactics.internal.unconstrained.Monotonicity.UP;
import static org.whittle.tactics.internal.unconstrained.Monotonicity.opposed;

import org.jspecify.annotations.Nullable;
import org.whittle.conversion.internal.Inversions;
import org.whittle.tactics.internal.TheoryTactics;
import org.whittle.tactics.internal.probes.TheoryTrait;
import org.whittle.tactics.internal.unconstrained.Elimination;
import org.whittle.tactics.internal.unconstrained.GrowingCollection;
import org.whittle.tactics.internal.unconstrained.OccurrenceGraph;
import org.whittle.terms.Bags;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.bags.BagFormulas;
import org.whittle.terms.internal.bags.BagOp;

/** Bags, as the tactics see them. They are ordered by {@code bag.subbag}. */
public final class BagTactics extends TheoryTactics {
    public static final TheoryTactics INSTANCE = new BagTactics();

    private BagTactics() {}

    @Override
    public boolean has(TheoryTrait trait) {
        return trait == TheoryTrait.COSTLY || trait == TheoryTrait.INVERTIBLE;
    }

    @Override
    public int monotonicity(Term term, int position) {
        return switch ((BagOp) term.family()) {
            case BAG_UNION_DISJOINT, BAG_UNION_MAX, BAG_INTER_MIN, BAG_SETOF, BAG_CARD -> UP;
            case BAG_SUBBAG -> opposed(position, false);
            case BAG_SUBTRACT, BAG_REMOVE -> opposed(position, true);
            case BAG_MAKE, BAG_COUNT, BAG_MEMBER -> position == 0 ? EITHER : UP;
            case BAG_EMPTY, BAG_CHOOSE -> EITHER;
        };
    }

    @Override
    public boolean isLeast(Term term) {
        return term.is(BagOp.BAG_EMPTY);
    }

    @Override
    public void removeOneSided(int constant, OccurrenceGraph graph, Elimination run) {
        new GrowingCollection(graph, constant, run.budget()).saturate(BagOp.BAG_UNION_MAX, run);
    }

    @Override
    public boolean includesArguments(Term term) {
        return term.is(BagOp.BAG_UNION_DISJOINT) || term.is(BagOp.BAG_UNION_MAX);
    }

    @Override
    public GrowingCollection.@Nullable Saturation saturation(Term use, int position) {
        if (use.is(BagOp.BAG_INTER_MIN)) {
            Term others = Inversions.without(use, position);
            return new GrowingCollection.Saturation(others, others);
        }
        Term first = use.argument(0);
        return position != 1
                ? null
                : switch ((BagOp) use.family()) {
                    case BAG_SUBTRACT, BAG_REMOVE ->
                        new GrowingCollection.Saturation(first, BagFormulas.emptyLike(use));
                    case BAG_SUBBAG -> new GrowingCollection.Saturation(first, Terms.TRUE);
                    case BAG_MEMBER -> new GrowingCollection.Saturation(Bags.bag(first, Terms.integer(1)), Terms.TRUE);
                    default -> null;
                };
    }
}
