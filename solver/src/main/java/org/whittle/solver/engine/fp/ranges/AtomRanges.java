package org.whittle.solver.engine.fp.ranges;

import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.internal.fp.FloatOp;
import org.whittle.terms.internal.fp.FloatOrder;
import org.whittle.terms.model.FloatValue;

/** What the truth value of an atom says of an operand. */
public final class AtomRanges {
    private AtomRanges() {}

    /** A range for the operand at a position. */
    public static Interval of(Term atom, boolean truth, Interval[] operands, int position) {
        Interval own = operands[position];
        Interval other = operands[operands.length - 1 - position];
        if (!(atom.family() instanceof FloatOp op)) {
            return truth
                    ? other
                    : other.only() == null ? own : own.without(other).withNaN(!other.nan);
        }
        Sort sort = own.sort();
        FloatValue zero = FloatValue.zero(sort, false);
        return switch (op) {
            case FP_LEQ, FP_LT -> compared(own, other, position == 0, op == FloatOp.FP_LT, truth);
            case FP_GEQ, FP_GT -> compared(own, other, position == 1, op == FloatOp.FP_GT, truth);
            case FP_EQ -> equal(own, other, truth);
            case FP_IS_NAN -> truth ? own.withoutNumbers() : own.withNaN(false);
            case FP_IS_ZERO -> inClass(own, Interval.of(zero), truth);
            case FP_IS_SUBNORMAL ->
                inClass(
                        own,
                        new Interval(FloatOrder.next(zero), FloatOrder.previous(FloatOrder.leastNormal(sort)), false),
                        truth);
            case FP_IS_NORMAL ->
                inClass(own, new Interval(FloatOrder.leastNormal(sort), FloatOrder.largest(sort), false), truth);
            case FP_IS_INFINITE -> inClass(own, Interval.of(FloatValue.infinity(sort, false)), truth);
            case FP_IS_NEGATIVE, FP_IS_POSITIVE ->
                own.part(truth == (op == FloatOp.FP_IS_NEGATIVE)).withNaN(!truth);
            default -> throw new IllegalArgumentException("'" + op + "' is no predicate");
        };
    }

    private static Interval inClass(Interval own, Interval magnitudes, boolean truth) {
        if (truth) {
            return own.withMagnitudes(magnitudes);
        }
        return own.part(false)
                .without(magnitudes)
                .join(own.part(true).without(magnitudes.negate()))
                .withNaN(true);
    }

    /** A false comparison is the converse one, unless a side is NaN. */
    private static Interval compared(Interval own, Interval other, boolean isBelow, boolean strict, boolean truth) {
        if (!truth && other.nan) {
            return own;
        }
        boolean below = isBelow == truth;
        Interval result = below
                ? under(other, strict == truth)
                : under(other.negate(), strict == truth).negate();
        return result.withNaN(!truth);
    }

    /** The numbers that are less than some number of a range, or at most that. */
    private static Interval under(Interval range, boolean strict) {
        FloatValue least = FloatValue.infinity(range.sort(), true);
        if (!range.hasNumbers() || (strict && range.high.equals(least))) {
            return range.withoutNumbers();
        }
        FloatValue end = range.high.isZero() ? range.high.withSign(strict) : range.high;
        return new Interval(least, strict ? FloatOrder.previous(end) : end, false);
    }

    private static Interval equal(Interval own, Interval other, boolean truth) {
        Interval equals =
                under(other, false).meet(under(other.negate(), false).negate()).withNaN(false);
        if (truth) {
            return equals;
        }
        return !other.nan && FloatOrder.equal(other.low, other.high) ? own.without(equals) : own;
    }
}
