package org.whittle.solver.engine.fp.ranges;

import static org.whittle.terms.internal.fp.FloatOrder.*;

import org.jspecify.annotations.Nullable;
import org.whittle.terms.Sort;
import org.whittle.terms.model.FloatValue;

/**
 * The floats from one to another on the line, where the negative zero is before the positive one, and perhaps NaN. It has
 * no numbers if the low end is past the high one.
 */
public final class Interval {
    public final FloatValue low;
    public final FloatValue high;
    public final boolean nan;

    public Interval(FloatValue low, FloatValue high, boolean nan) {
        this.low = low;
        this.high = high;
        this.nan = nan;
    }

    public static Interval all(Sort sort) {
        return new Interval(FloatValue.infinity(sort, true), FloatValue.infinity(sort, false), true);
    }

    public static Interval of(FloatValue value) {
        return value.isNaN() ? all(value.sort()).withoutNumbers() : new Interval(value, value, false);
    }

    /** The numbers of one sign, its zero included. */
    static Interval half(Sort sort, boolean negative) {
        Interval positive = new Interval(FloatValue.zero(sort, false), FloatValue.infinity(sort, false), false);
        return negative ? positive.negate() : positive;
    }

    public Sort sort() {
        return low.sort();
    }

    public boolean hasNumbers() {
        return low.compareTo(high) <= 0;
    }

    public boolean isEmpty() {
        return !nan && !hasNumbers();
    }

    /** The one value that it has; null if it has more, or none. */
    @Nullable
    public FloatValue only() {
        if (nan) {
            return hasNumbers() ? null : FloatValue.nan(sort());
        }
        return low.equals(high) ? low : null;
    }

    public boolean contains(FloatValue value) {
        return value.isNaN() ? nan : low.compareTo(value) <= 0 && value.compareTo(high) <= 0;
    }

    boolean hasZero() {
        return hasNumbers() && (low.isNegative() || low.isZero()) && (!high.isNegative() || high.isZero());
    }

    boolean hasInfinity() {
        return hasNumbers() && (low.isInfinite() || high.isInfinite());
    }

    public boolean hasInfinity(boolean negative) {
        FloatValue end = negative ? low : high;
        return hasNumbers() && end.isInfinite() && end.isNegative() == negative;
    }

    public Interval withNaN(boolean included) {
        return included == nan ? this : new Interval(low, high, included);
    }

    public Interval withoutNumbers() {
        return new Interval(FloatValue.infinity(sort(), false), FloatValue.infinity(sort(), true), nan);
    }

    Interval negate() {
        return new Interval(high.negate(), low.negate(), nan);
    }

    /** Itself if the other takes nothing away. */
    public Interval meet(Interval other) {
        if (!hasNumbers() || (other.low.compareTo(low) <= 0 && high.compareTo(other.high) <= 0)) {
            return withNaN(nan && other.nan);
        }
        return new Interval(higher(low, other.low), lower(high, other.high), nan && other.nan);
    }

    public Interval join(Interval other) {
        if (!hasNumbers() || !other.hasNumbers()) {
            return (hasNumbers() ? this : other).withNaN(nan || other.nan);
        }
        return new Interval(lower(low, other.low), higher(high, other.high), nan || other.nan);
    }

    /** The numbers of one sign. */
    Interval part(boolean negative) {
        if (low.isNegative() == high.isNegative()) {
            return (low.isNegative() == negative ? this : withoutNumbers()).withNaN(false);
        }
        return meet(half(sort(), negative));
    }

    public Interval abs() {
        if (!hasNumbers() || !low.isNegative()) {
            return this;
        }
        return high.isNegative()
                ? negate()
                : new Interval(FloatValue.zero(sort(), false), higher(low.negate(), high), nan);
    }

    /** The part whose magnitudes, or NaN, are among these. */
    Interval withMagnitudes(Interval magnitudes) {
        return meet(magnitudes).join(meet(magnitudes.negate()));
    }

    /** The part that is outside some numbers, as far as an interval can say it. */
    Interval without(Interval numbers) {
        if (!hasNumbers() || !numbers.hasNumbers()) {
            return this;
        }
        boolean losesLow = numbers.contains(low);
        boolean losesHigh = numbers.contains(high);
        if (losesLow && losesHigh) {
            return withoutNumbers();
        }
        return new Interval(losesLow ? next(numbers.high) : low, losesHigh ? previous(numbers.low) : high, nan);
    }

    /** The end that is nearer to a value outside; NaN if there are no numbers. */
    public FloatValue nearest(FloatValue outside) {
        if (!hasNumbers()) {
            return FloatValue.nan(sort());
        }
        return outside.isNaN() ? middle() : outside.compareTo(low) < 0 ? low : high;
    }

    /** One step further at each end, which covers all that rounds into it. */
    Interval widened() {
        return new Interval(previous(low), next(high), nan);
    }

    /** The value as many steps from one end as from the other. It is below the high end if they differ. */
    public FloatValue middle() {
        return at(sort(), position(low).add(position(high)).shiftRight(1));
    }

    @Override
    public String toString() {
        return (hasNumbers() ? "[" + low + ", " + high + "]" : "[]") + (nan ? " and NaN" : "");
    }
}
