package org.whittle.tactics.internal.fp.blasting;

import org.whittle.terms.Sort;
import org.whittle.terms.internal.fp.FloatSort;

/**
 * A result before it is rounded. The top bit of the significand is set and has the weight of the signed exponent, unless a
 * flag says otherwise; the first flag that is set counts. Both words may be of any width. The last bit of an inexact
 * significand stands for all that follow, and lies at least two places below those that are kept.
 */
record Unrounded(Word nan, Word infinite, Word zero, Word negative, Word exponent, Word significand) {
    static Unrounded of(Unpacked number) {
        return new Unrounded(
                number.nan(),
                number.infinite(),
                number.zero(),
                number.negative(),
                number.exponent(),
                number.significand());
    }

    /** The same number, for a significand whose top bit or the one below is set. */
    Unrounded normalizedByOne() {
        Word top = significand.top();
        Word shifted = top.choose(significand, significand.raised(1));
        return new Unrounded(
                nan,
                infinite,
                zero,
                negative,
                exponent.plus(-1).incremented(top),
                top.truth(true).append(shifted.low(shifted.width() - 1)));
    }

    Unpacked rounded(Sort sort, ModeWord mode) {
        return rounded(sort, mode, FloatSort.lowestExponent(sort), true);
    }

    /** For a result that is exact whenever it is subnormal, as a sum is. */
    Unpacked roundedIfNormal(Sort sort, ModeWord mode) {
        return rounded(sort, mode, FloatSort.lowestExponent(sort), false);
    }

    Unpacked roundedToIntegral(Sort sort, ModeWord mode) {
        return rounded(sort, mode, 0, true);
    }

    /**
     * Rounds to a multiple of 2 to the unit. A small value keeps fewer bits, and a mask says which, so nothing is
     * shifted.
     */
    private Unpacked rounded(Sort sort, ModeWord mode, int unit, boolean mayLoseMore) {
        int precision = sort.significandWidth();
        Word wide = exponent.signedAt(Math.max(exponent.width(), Unpacked.exponentWidth(sort)) + 2);
        Word depth = wide.subtractedFrom(unit + precision - 1L);
        Word lost = mayLoseMore ? depth.mask(precision + 1).when(depth.top().not()) : wide.constant(0, precision + 1);

        // The zero on top is the half of a value so small that even its leading bit lies below that.
        Word bits = withTwoMoreThan(precision).resized(precision + 3);
        Word dropped = lost.append(lost.constant(-1, 2));
        Word belowHalf = dropped.high(precision + 2).resized(precision + 3);
        Word up = mode.roundsUp(
                negative,
                bits.and(dropped.raised(1).without(dropped)).any(),
                bits.and(dropped.without(belowHalf)).any(),
                bits.and(belowHalf).any());
        Word kept = bits.high(precision + 1).or(lost).incremented(up).without(lost);

        Word underflows = lost.bit(precision - 1);
        Word raised = underflows.choose(wide.constant(unit, wide.width()), wide.incremented(kept.top()));
        int most = FloatSort.maxExponent(sort);
        Word overflows = raised.signedLess(most + 1L).not().without(zero);
        Word saturates = overflows.without(mode.reachesInfinity(negative));
        return Unpacked.of(
                sort,
                nan,
                infinite.or(overflows.and(mode.reachesInfinity(negative))),
                zero.or(underflows.without(up)),
                negative,
                saturates.choose(raised.constant(most, raised.width()), raised),
                kept.low(precision - 1).or(saturates.repeated(precision - 1)));
    }

    private Word withTwoMoreThan(int precision) {
        int rest = significand.width() - precision - 1;
        return rest <= 1
                ? significand.paddedTo(precision + 2)
                : significand.high(precision + 1).append(significand.low(rest).any());
    }
}
