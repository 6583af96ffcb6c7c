package org.whittle.solver.engine.fp;

import java.util.*;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.fp.ranges.Interval;
import org.whittle.terms.internal.fp.FloatOrder;
import org.whittle.terms.model.FloatValue;

/**
 * Splits the free floats' ranges until intervals refute each box, or the middle of one is a solution. That decides
 * subproblems with few unknowns, however many products they have. A refutation that does not rest on a split spares the
 * other half. It can be stopped and go on later.
 */
final class Bisection {
    /** The open splits each hold a box, and all together at most this many ranges. */
    private static final int MOST_RANGES = 1 << 22;

    private final Subproblem part;
    private final Effort effort;
    private final List<Split> splits = new ArrayList<>();
    private Box current;
    private @Nullable BitSet refutation;
    private boolean stuck;

    private static final class Split {
        final Box box;
        final int place;
        final Interval secondHalf;
        /** Why the first half has no solution, once that is known. */
        @Nullable
        BitSet firstGrounds;

        Split(Box box, int place, Interval secondHalf) {
            this.box = box;
            this.place = place;
            this.secondHalf = secondHalf;
        }
    }

    Bisection(Subproblem part, Box whole, Effort effort) {
        this.part = part;
        this.effort = effort;
        this.current = whole;
    }

    /** Why there is no solution; null unless that has been shown. */
    @Nullable
    BitSet refutation() {
        return refutation;
    }

    /** Whether the subproblem's values have been made a solution. */
    boolean run() {
        while (effort.isLeft() && !stuck && refutation == null) {
            BitSet conflict = current.conflict();
            if (conflict != null) {
                backjump((BitSet) conflict.clone());
            } else if (middleIsSolution()) {
                return true;
            } else {
                descend();
            }
        }
        return false;
    }

    private boolean middleIsSolution() {
        effort.spend(part.size());
        for (int i = 0; i < part.free.size(); i++) {
            int place = part.free.get(i);
            if (part.sort(place).isFloat()) {
                Interval range = current.range(place);
                part.values[place] = range.hasNumbers() ? range.middle() : FloatValue.nan(range.sort());
            }
        }
        return part.evaluate();
    }

    /** A single point that intervals cannot refute depends on what they do not follow, such as a mode or a vector. */
    private void descend() {
        int place = widest();
        stuck = place < 0 || (long) splits.size() * part.size() > MOST_RANGES;
        if (stuck) {
            return;
        }
        Interval range = current.range(place);
        Interval first =
                range.nan ? range.withNaN(false) : new Interval(FloatOrder.next(range.middle()), range.high, false);
        Interval second = range.nan ? range.withoutNumbers() : new Interval(range.low, range.middle(), false);
        splits.add(new Split(current, place, second));
        current = current.split(place, first, splits.size() - 1);
    }

    private int widest() {
        int best = -1;
        double most = 0;
        for (int i = 0; i < part.free.size(); i++) {
            int place = part.free.get(i);
            if (part.sort(place).isFloat() && current.range(place).only() == null) {
                Interval range = current.range(place);
                double binades = Math.scalb(
                        FloatOrder.distance(range.low, range.high),
                        -range.sort().significandWidth());
                double width = range.nan ? Double.POSITIVE_INFINITY : binades;
                best = best < 0 || width > most ? place : best;
                most = Math.max(most, width);
            }
        }
        return best;
    }

    private void backjump(BitSet grounds) {
        for (int depth = splits.size() - 1; depth >= 0; depth--) {
            Split split = splits.get(depth);
            int bit = current.splitBit(depth);
            if (grounds.get(bit)) {
                grounds.clear(bit);
                if (split.firstGrounds == null) {
                    split.firstGrounds = grounds;
                    current = split.box.split(split.place, split.secondHalf, depth);
                    return;
                }
                // The halves cover only the range that was split.
                grounds.or(split.firstGrounds);
                grounds.or(split.box.grounds(split.place));
            }
            splits.remove(depth);
        }
        refutation = grounds;
    }
}
