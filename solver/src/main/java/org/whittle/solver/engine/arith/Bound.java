package org.whittle.solver.engine.arith;

/** What a true literal says: its unknown is at most, or at least, a value. */
final class Bound {
    final Unknown unknown;
    final boolean upper;
    final Amount value;
    final int literal;

    /** The edge {@code to - from <= weight} that stands for this bound in the difference solver. */
    int from;

    int to;
    long weight;

    Bound(Unknown unknown, boolean upper, Amount value, int literal) {
        this.unknown = unknown;
        this.upper = upper;
        this.value = value;
        this.literal = literal;
    }

    /** Whether a bound on the same side with this value would say more. */
    boolean isWeakerThan(Amount other) {
        int order = value.compare(other);
        return upper ? order > 0 : order < 0;
    }
}
