package org.whittle.solver.engine.arith.nonlinear;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.internal.arith.RationalInterval;

/** An interval for each unknown of an {@link IntervalNetwork}, and if asked for, the atoms that each end follows from. */
final class IntervalBox {
    private static final BitSet NO_ATOMS = new BitSet(0);

    /** Longer ends come from bounds that feed on each other, and only make the arithmetic slow. */
    static final int MOST_BITS = 2048;

    private static final int MOST_FRACTION_BITS = 64;

    private final RationalInterval[] intervals;

    /** Two for each unknown, the lower end first. */
    private final BitSet @Nullable [] reasons;

    /** The atoms that leave some unknown no value, once there are such. */
    @Nullable
    BitSet conflict;

    IntervalBox(int size) {
        this.intervals = new RationalInterval[size];
        this.reasons = new BitSet[2 * size];
        Arrays.fill(intervals, RationalInterval.ALL);
        Arrays.fill(reasons, NO_ATOMS);
    }

    /** A copy. Keeping the reasons, if the other has any, makes propagation slower. */
    IntervalBox(IntervalBox other, boolean withReasons) {
        this.intervals = other.intervals.clone();
        this.reasons = withReasons && other.reasons != null ? other.reasons.clone() : null;
    }

    RationalInterval get(int unknown) {
        return intervals[unknown];
    }

    boolean keepsReasons() {
        return reasons != null;
    }

    /** Not to be changed. */
    BitSet reasonsOf(int unknown, boolean upper) {
        return reasons == null ? NO_ATOMS : reasons[2 * unknown + (upper ? 1 : 0)];
    }

    /** The reasons for both ends of each. */
    BitSet reasonsOf(int... unknowns) {
        BitSet all = reasons == null ? NO_ATOMS : new BitSet();
        for (int i = 0; reasons != null && i < unknowns.length; i++) {
            all.or(reasonsOf(unknowns[i], false));
            all.or(reasonsOf(unknowns[i], true));
        }
        return all;
    }

    boolean isTightenedBy(int unknown, boolean upper, RationalInterval.End end) {
        return conflict == null
                && end.isTighterThan(intervals[unknown].end(upper), upper)
                && RationalInterval.bitsOf(end.value())
                        <= (end.value().isInteger() ? MOST_BITS : 2 * MOST_FRACTION_BITS);
    }

    void setEnd(int unknown, boolean upper, RationalInterval.End end, BitSet atoms) {
        intervals[unknown] = intervals[unknown].withEnd(upper, end);
        if (reasons != null) {
            reasons[2 * unknown + (upper ? 1 : 0)] = atoms;
        }
        if (intervals[unknown].isEmpty()) {
            conflict = reasonsOf(unknown);
        }
    }
}
