package org.whittle.tactics.internal.sets;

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
import org.whittle.terms.Sets;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.sets.SetOp;

/** Finite sets, as the tactics see them. */
public final class SetTactics extends TheoryTactics {
    public static final TheoryTactics INSTANCE = new SetTactics();

    private SetTactics() {}

    @Override
    public boolean has(TheoryTrait trait) {
        return trait == TheoryTrait.COSTLY || trait == TheoryTrait.INVERTIBLE;
    }

    @Override
    public int monotonicity(Term term, int position) {
        // An operator that is left out only keeps the constants below it.
        return switch ((SetOp) term.family()) {
            case SET_UNION, SET_INTER, SET_CARD -> UP;
            case SET_SUBSET, SET_RANGE -> opposed(position, false);
            case SET_MINUS -> opposed(position, true);
            case SET_MEMBER -> position == 0 ? EITHER : UP;
            default -> EITHER;
        };
    }

    @Override
    public boolean isLeast(Term term) {
        return term.is(SetOp.SET_EMPTY);
    }

    @Override
    public void removeOneSided(int constant, OccurrenceGraph graph, Elimination run) {
        new GrowingCollection(graph, constant, run.budget()).saturate(SetOp.SET_UNION, run);
    }

    @Override
    public boolean includesArguments(Term term) {
        return term.is(SetOp.SET_UNION);
    }

    @Override
    public GrowingCollection.@Nullable Saturation saturation(Term use, int position) {
        if (use.is(SetOp.SET_INTER)) {
            Term others = Inversions.without(use, position);
            return new GrowingCollection.Saturation(others, others);
        }
        Term first = use.argument(0);
        return position != 1
                ? null
                : switch ((SetOp) use.family()) {
                    case SET_MINUS ->
                        new GrowingCollection.Saturation(
                                first, Sets.emptySet(use.sort().element()));
                    case SET_SUBSET -> new GrowingCollection.Saturation(first, Terms.TRUE);
                    case SET_MEMBER -> new GrowingCollection.Saturation(Sets.singleton(first), Terms.TRUE);
                    default -> null;
                };
    }
}
