package org.whittle.solver.engine.fp.ranges;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.internal.fp.FloatOp;
import org.whittle.terms.model.FloatValue;
import org.whittle.terms.model.RoundingModeValue;
import org.whittle.terms.model.Value;

/**
 * What the range of a result says of an operand. The exact result lies within one step of that range, whatever the mode.
 * The inverse operation rounds to the nearest value, which is fastest, and then one more step is allowed for.
 */
public final class OperandRanges {
    private OperandRanges() {}

    /** A range for the operand at a position among those arguments of the term that are floats. */
    public static Interval of(Term term, Interval result, Interval[] operands, int position) {
        FloatOp op = (FloatOp) term.family();
        Interval own = operands[position];
        if (op == FloatOp.FP_NEG || op == FloatOp.FP_ABS) {
            return op == FloatOp.FP_NEG
                    ? result.negate()
                    : own.withMagnitudes(result.part(false).withNaN(result.nan));
        }
        if (op == FloatOp.FP_FROM_FLOAT) {
            return result.hasNumbers()
                    ? inverse(op, own.sort(), result.widened(), null).withNaN(result.nan)
                    : own.withoutNumbers();
        }
        Interval other = operands[operands.length - 1 - position];
        if (result.nan || op == FloatOp.FP_MIN || op == FloatOp.FP_MAX || !other.hasNumbers()) {
            return own;
        }
        return switch (op) {
            case FP_ADD -> summand(result, other);
            case FP_SUB ->
                position == 0
                        ? summand(result, other.negate())
                        : summand(result, other).negate();
            case FP_MUL ->
                term.argument(1) == term.argument(2)
                        ? own.withMagnitudes(magnitudes(FloatOp.FP_SQRT, exact(result), null))
                        : signed(own, result, other, magnitudes(FloatOp.FP_DIV, exact(result), other.abs()));
            case FP_DIV ->
                signed(
                        own,
                        result,
                        other,
                        position == 0
                                ? magnitudes(FloatOp.FP_MUL, exact(result), other.abs())
                                : magnitudes(FloatOp.FP_DIV, other.abs(), exact(result)));
            case FP_SQRT ->
                magnitudes(FloatOp.FP_MUL, exact(result), exact(result))
                        .join(result.meet(Interval.of(FloatValue.zero(own.sort(), true))));
            // Of the others, it is enough to know that NaN would have spread.
            default -> own.withNaN(false);
        };
    }

    private static Interval summand(Interval sum, Interval other) {
        return inverse(FloatOp.FP_ADD, sum.sort(), sum.widened(), other.negate());
    }

    /** The magnitudes that the result had before it was rounded. */
    private static Interval exact(Interval result) {
        return result.abs().widened().part(false);
    }

    private static Interval magnitudes(FloatOp op, Interval left, @Nullable Interval right) {
        Interval ends = op == FloatOp.FP_DIV && right != null
                ? new Interval(/* low= */ right.high, /* high= */ right.low, false)
                : right;
        return inverse(op, left.sort(), left, ends).part(false);
    }

    /** The operation on the low ends and on the high ends. One that gives NaN bounds nothing. */
    private static Interval inverse(FloatOp op, Sort sort, Interval left, @Nullable Interval right) {
        FloatValue low = nearest(op, sort, left.low, right == null ? null : right.low);
        FloatValue high = nearest(op, sort, left.high, right == null ? null : right.high);
        return new Interval(
                        low.isNaN() ? FloatValue.infinity(sort, true) : low,
                        high.isNaN() ? FloatValue.infinity(sort, false) : high,
                        false)
                .widened();
    }

    public static FloatValue nearest(FloatOp op, Sort sort, FloatValue left, @Nullable FloatValue right) {
        Value mode = RoundingModeValue.NEAREST_EVEN;
        return (FloatValue) Objects.requireNonNull(
                op.specified(sort, right == null ? new Value[] {mode, left} : new Value[] {mode, left, right}));
    }

    private static Interval signed(Interval own, Interval result, Interval other, Interval magnitudes) {
        if (result.low.isNegative() != result.high.isNegative() || other.low.isNegative() != other.high.isNegative()) {
            return own.withMagnitudes(magnitudes);
        }
        return result.low.isNegative() == other.low.isNegative() ? magnitudes : magnitudes.negate();
    }
}
