package org.whittle.solver.engine.fp.ranges;

import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.internal.fp.FloatOp;
import org.whittle.terms.internal.fp.FloatOrder;
import org.whittle.terms.model.BitVecValue;
import org.whittle.terms.model.FloatValue;
import org.whittle.terms.model.RoundingModeValue;
import org.whittle.terms.model.Value;

/**
 * The range of a result, from those of its operands. Rounding is monotone, so each end is the operation itself on ends of
 * the operands. Where the mode is unknown, ends are rounded outwards.
 */
public final class ResultRanges {
    private final Sort sort;
    private final RoundingModeValue down;
    private final RoundingModeValue up;

    private ResultRanges(Sort sort, @Nullable RoundingModeValue mode) {
        this.sort = sort;
        this.down = mode != null ? mode : RoundingModeValue.TOWARD_NEGATIVE;
        this.up = mode != null ? mode : RoundingModeValue.TOWARD_POSITIVE;
    }

    /** The operands are those arguments of the term that are floats. */
    public static Interval of(Term term, Interval... operands) {
        RoundingModeValue mode = term.argument(0).operator() instanceof RoundingModeValue known ? known : null;
        return new ResultRanges(term.sort(), mode).range(term, operands);
    }

    private Interval range(Term term, Interval[] in) {
        FloatOp op = (FloatOp) term.family();
        for (Interval operand : in) {
            if (!operand.hasNumbers() && op != FloatOp.FP_MIN && op != FloatOp.FP_MAX) {
                return Interval.all(sort).withoutNumbers();
            }
        }
        return switch (op) {
            case FP_NEG -> in[0].negate();
            case FP_ABS -> in[0].abs();
            case FP_ADD -> sum(in[0], in[1]);
            case FP_SUB -> sum(in[0], in[1].negate());
            case FP_MUL -> product(in[0], in[1], term.argument(1) == term.argument(2));
            case FP_DIV -> quotient(in[0], in[1]);
            case FP_FMA -> fused(in[0], in[1], in[2]);
            case FP_SQRT -> root(in[0]);
            case FP_REM -> remainder(in[0], in[1]);
            case FP_MIN -> minimum(in[0], in[1]);
            case FP_MAX -> minimum(in[0].negate(), in[1].negate()).negate();
            case FP_ROUND_TO_INTEGRAL, FP_FROM_FLOAT ->
                new Interval(apply(op, down, in[0].low), apply(op, up, in[0].high), in[0].nan);
            case FP_FROM_SBV, FP_FROM_UBV ->
                ofVector(op, term.argument(1).sort().width());
            // A pattern can be anything, and no other operator gives a float from what this theory knows.
            default -> Interval.all(sort);
        };
    }

    private FloatValue apply(FloatOp op, Value... arguments) {
        return (FloatValue) Objects.requireNonNull(op.specified(sort, arguments));
    }

    private static FloatValue orElse(FloatValue corner, FloatValue end) {
        return corner.isNaN() ? end : corner;
    }

    private Interval sum(Interval left, Interval right) {
        FloatValue low = apply(FloatOp.FP_ADD, down, left.low, right.low);
        FloatValue high = apply(FloatOp.FP_ADD, up, left.high, right.high);
        boolean clashes = (left.hasInfinity(true) && right.hasInfinity(false))
                || (left.hasInfinity(false) && right.hasInfinity(true));
        // Where the ends clash, one operand is just an infinity, and so is each sum that is a number.
        return new Interval(
                low.isNaN() ? FloatValue.infinity(sort, false) : low,
                high.isNaN() ? FloatValue.infinity(sort, true) : high,
                left.nan || right.nan || clashes);
    }

    private Interval product(Interval left, Interval right, boolean isSquare) {
        boolean clashes =
                !isSquare && ((left.hasZero() && right.hasInfinity()) || (left.hasInfinity() && right.hasZero()));
        return bySigns(FloatOp.FP_MUL, left, right, isSquare).withNaN(left.nan || right.nan || clashes);
    }

    private Interval quotient(Interval left, Interval right) {
        boolean clashes = (left.hasZero() && right.hasZero()) || (left.hasInfinity() && right.hasInfinity());
        return bySigns(FloatOp.FP_DIV, left, right, false).withNaN(left.nan || right.nan || clashes);
    }

    private Interval bySigns(FloatOp op, Interval left, Interval right, boolean signsAgree) {
        Interval result = null;
        for (int signs = 0; signs < 4; signs++) {
            boolean leftNegative = signs >= 2;
            boolean rightNegative = signs % 2 == 1;
            if (hasSign(left, leftNegative)
                    && hasSign(right, rightNegative)
                    && (!signsAgree || leftNegative == rightNegative)) {
                Interval part = ofOneSign(op, left.part(leftNegative), right.part(rightNegative));
                result = result == null ? part : result.join(part);
            }
        }
        return Objects.requireNonNull(result);
    }

    private static boolean hasSign(Interval range, boolean negative) {
        return negative ? range.low.isNegative() : !range.high.isNegative();
    }

    private Interval ofOneSign(FloatOp op, Interval left, Interval right) {
        boolean negative = left.low.isNegative() != right.low.isNegative();
        boolean divides = op == FloatOp.FP_DIV;
        FloatValue small = apply(op, negative ? up : down, end(left, false), end(right, divides));
        FloatValue large = apply(op, negative ? down : up, end(left, true), end(right, !divides));
        if (small.isNaN() || large.isNaN()) {
            // One operand is just a zero or an infinity, so all results that are numbers are the same.
            small = orElse(small, orElse(large, FloatValue.zero(sort, negative)));
            large = small;
        }
        return negative ? new Interval(large, small, false) : new Interval(small, large, false);
    }

    private static FloatValue end(Interval ofOneSign, boolean far) {
        return ofOneSign.low.isNegative() == far ? ofOneSign.low : ofOneSign.high;
    }

    private Interval fused(Interval left, Interval right, Interval addend) {
        ResultRanges outwards = new ResultRanges(sort, null);
        Interval product = outwards.product(left, right, false);
        return outwards.sum(product, addend);
    }

    private Interval root(Interval radicand) {
        FloatValue least = FloatValue.zero(sort, true);
        boolean nan = radicand.nan || radicand.low.compareTo(least) < 0;
        if (radicand.high.compareTo(least) < 0) {
            return radicand.withoutNumbers().withNaN(true);
        }
        return new Interval(
                apply(FloatOp.FP_SQRT, down, FloatOrder.higher(radicand.low, least)),
                apply(FloatOp.FP_SQRT, up, radicand.high),
                nan);
    }

    private Interval remainder(Interval dividend, Interval divisor) {
        FloatValue half = apply(
                FloatOp.FP_MUL, RoundingModeValue.TOWARD_ZERO, divisor.abs().high, FloatOrder.powerOfTwo(sort, -1));
        FloatValue most = FloatOrder.lower(FloatOrder.lower(half, dividend.abs().high), FloatOrder.largest(sort));
        return new Interval(
                most.negate(), most, dividend.nan || divisor.nan || dividend.hasInfinity() || divisor.hasZero());
    }

    private Interval minimum(Interval left, Interval right) {
        Interval result = left.withoutNumbers();
        if (left.hasNumbers() && right.hasNumbers()) {
            FloatValue high = FloatOrder.lower(left.high, right.high);
            result = new Interval(FloatOrder.lower(left.low, right.low), high.isZero() ? high.abs() : high, false);
        }
        result = right.nan ? result.join(left) : result;
        return (left.nan ? result.join(right) : result).withNaN(left.nan && right.nan);
    }

    private Interval ofVector(FloatOp op, int width) {
        BigInteger least = op == FloatOp.FP_FROM_SBV ? BigInteger.ONE.shiftLeft(width - 1) : BigInteger.ZERO;
        return new Interval(
                apply(op, down, BitVecValue.of(least, width)),
                apply(op, up, BitVecValue.of(least.not(), width)),
                false);
    }
}
