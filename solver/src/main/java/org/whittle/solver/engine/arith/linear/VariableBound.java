package org.whittle.solver.engine.arith.linear;

/** What a true literal says: its unknown is at most, or at least, a value. */
public final class VariableBound {
    public final SimplexVariable unknown;
    public final boolean upper;
    public final DeltaRational value;
    public final int literal;

    /** The edge {@code to - from <= weight} that stands for this bound in the difference solver. */
    public int from;

    public int to;
    public long weight;

    public VariableBound(SimplexVariable unknown, boolean upper, DeltaRational value, int literal) {
        this.unknown = unknown;
        this.upper = upper;
        this.value = value;
        this.literal = literal;
    }

    /** Whether a bound on the same side with this value would say more. */
    public boolean isWeakerThan(DeltaRational other) {
        int order = value.compare(other);
        return upper ? order > 0 : order < 0;
    }
}
