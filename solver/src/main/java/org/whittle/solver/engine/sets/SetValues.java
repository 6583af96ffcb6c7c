package org.whittle.solver.engine.sets;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import org.whittle.solver.engine.combination.CandidateModel;
import org.whittle.solver.engine.equality.Nodes;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.terms.Rational;
import org.whittle.terms.Reason;
import org.whittle.terms.Sort;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.ValueOrder;
import org.whittle.terms.internal.sets.Ranks;
import org.whittle.terms.internal.sets.SetOp;
import org.whittle.terms.internal.theory.Domains;
import org.whittle.terms.model.SetValue;
import org.whittle.terms.model.Value;

/** Builds the values of one family's sets: the named elements, and for each occupied region a block of other values. */
final class SetValues {
    private static final int MOST_LISTED_ELEMENTS = 100_000;

    /** The work of making a value and sorting it into a set. */
    private static final int COST_OF_ELEMENT = 16;

    private static final Reason TOO_LARGE = Reason.incomplete("the model would need a set that is too large to hold");

    private final TheoryContext context;
    private final CandidateModel candidate;
    private final SetFamily family;
    private final Sort element;
    /** The regions that make up the sizes, and those that are built: none, if they are too large. */
    private final List<OccupiedRegion> counted;

    private final List<OccupiedRegion> occupied;
    private final List<SetValue> blocks = new ArrayList<>();

    SetValues(TheoryContext context, CandidateModel candidate, SetFamily family, List<OccupiedRegion> occupied) {
        this.context = context;
        this.candidate = candidate;
        this.family = family;
        this.element = family.sort().element();
        boolean fits = element.isNumeric()
                || element.isBitVec()
                || total(occupied)
                                .compareTo(BigInteger.valueOf(
                                        element.isUninterpreted() ? Long.MAX_VALUE / 2 : MOST_LISTED_ELEMENTS))
                        <= 0;
        this.counted = occupied;
        this.occupied = fits ? occupied : List.of();
        if (!fits) {
            context.giveUp(TOO_LARGE);
        }
    }

    private static BigInteger total(List<OccupiedRegion> occupied) {
        Rational total = Rational.ZERO;
        for (OccupiedRegion each : occupied) {
            total = total.add(each.amount());
        }
        return total.numerator();
    }

    /** The elements that one pass over a set visits, at most. Anonymous ones that have ranks are held as runs. */
    private long listed() {
        long anonymous = Ranks.hasRankedValues(element)
                ? occupied.size()
                : total(occupied).min(BigInteger.valueOf(MOST_LISTED_ELEMENTS)).longValue();
        return anonymous + family.named().distinct().size();
    }

    long buildingCost() {
        return listed() * (occupied.size() + 1) * (family.sets().size() + COST_OF_ELEMENT);
    }

    int sizeSharingAnonymous(int set) {
        int least = Nodes.NONE;
        for (OccupiedRegion each : counted) {
            for (int i = 0; each.region().get(set) && i < family.sizes().size(); i++) {
                int size = family.sizes().get(i);
                if (each.region().get(candidate.nodes().arguments(size)[0])
                        && (least == Nodes.NONE
                                || ValueOrder.compare(candidate.theoryValue(size), candidate.theoryValue(least)) < 0)) {
                    least = size;
                }
            }
        }
        return least;
    }

    /** The named elements may get other values. */
    void reset() {
        blocks.clear();
    }

    void parts(int root, IntList into) {
        IntList named = family.named().distinct();
        for (int position = 0; position < named.size(); position++) {
            if (!occupied.isEmpty() || family.named().in(root).get(position)) {
                into.add(named.get(position));
            }
        }
    }

    Value build(int root, IntFunction<Value> valueOf) {
        if (blocks.size() < occupied.size()) {
            allocateBlocks(valueOf);
        }
        SetValue set = named(family.named().in(root), valueOf);
        long pass = listed();
        for (int i = 0; i < occupied.size(); i++) {
            if (occupied.get(i).region().get(root)) {
                context.budget().spend(pass);
                set = set.union(blocks.get(i));
            }
        }
        return set;
    }

    private SetValue named(BitSet positions, IntFunction<Value> valueOf) {
        List<Value> elements = new ArrayList<>();
        for (int position = positions.nextSetBit(0); position >= 0; position = positions.nextSetBit(position + 1)) {
            elements.add(valueOf.apply(family.named().distinct().get(position)));
        }
        context.budget().spend(elements.size());
        return SetValue.of(family.sort(), elements);
    }

    private void allocateBlocks(IntFunction<Value> valueOf) {
        BitSet everyNamed = new BitSet();
        everyNamed.set(0, family.named().distinct().size());
        SetValue taken = named(everyNamed, valueOf);
        IntList ranges = ranges();
        BigInteger enough = total(occupied).add(taken.size());
        for (int i = 0; i < ranges.size(); i++) {
            enough = enough.add(valueOfRange(ranges.get(i)).size());
        }
        SetValue first = firstValues(enough);
        long pass = listed();
        for (OccupiedRegion each : occupied) {
            context.budget().spend(2 * pass);
            SetValue block = allowed(each.region(), ranges, first)
                    .difference(taken)
                    .take(each.amount().numerator());
            blocks.add(block);
            taken = taken.union(block);
        }
    }

    private IntList ranges() {
        IntList ranges = new IntList();
        for (int i = 0; i < family.sets().size(); i++) {
            if (candidate.nodes().term(family.sets().get(i)).is(SetOp.SET_RANGE) && element == Sort.INT) {
                ranges.add(family.sets().get(i));
            }
        }
        return ranges;
    }

    private SetValue valueOfRange(int range) {
        int[] ends = candidate.nodes().arguments(range);
        return SetValue.range(candidate.theoryValue(ends[0]), candidate.theoryValue(ends[1]));
    }

    /** The values that are inside exactly those ranges that hold the region. */
    private SetValue allowed(BitSet region, IntList ranges, SetValue outsideAll) {
        SetValue allowed = outsideAll;
        for (int i = 0; i < ranges.size(); i++) {
            allowed = region.get(ranges.get(i)) ? valueOfRange(ranges.get(i)) : allowed;
        }
        for (int i = 0; i < ranges.size(); i++) {
            SetValue range = valueOfRange(ranges.get(i));
            allowed = region.get(ranges.get(i)) ? allowed.intersection(range) : allowed.difference(range);
        }
        return allowed;
    }

    private SetValue firstValues(BigInteger count) {
        if (Ranks.hasRankedValues(element)) {
            return SetValue.range(
                    Ranks.valueAt(element, BigInteger.ZERO), Ranks.valueAt(element, count.subtract(BigInteger.ONE)));
        }
        Domains domains = Domains.largest();
        List<Value> values = new ArrayList<>();
        for (int ordinal = 0; ordinal < count.intValueExact(); ordinal++) {
            context.budget().spend(COST_OF_ELEMENT);
            values.add(domains.valueAt(element, ordinal));
        }
        return SetValue.of(family.sort(), values);
    }
}
