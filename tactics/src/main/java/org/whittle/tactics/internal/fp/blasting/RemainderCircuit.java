package org.whittle.tactics.internal.fp.blasting;

import org.whittle.terms.Sort;
import org.whittle.terms.internal.fp.FloatSort;

/**
 * The IEEE 754 remainder. The dividend's significand is doubled, modulo twice the divisor, as often as the exponents
 * differ. Each bit of that gap has a stage: a low one divides, and a high one multiplies by a power of two that is found by
 * squaring. So the size is linear in the exponent's width, where long division would be exponential.
 */
public final class RemainderCircuit {
    private RemainderCircuit() {}

    /** How many stages serve all operands. */
    public static int stages(Sort sort) {
        return Word.widthFor(FloatSort.maxExponent(sort) + 1L - FloatSort.lowestExponent(sort)) - 1;
    }

    /** Whether the exponents are so close that this many stages are enough. */
    public static Word isWithin(Unpacked dividend, Unpacked divisor, int stages) {
        return dividend.isOrdinary()
                .and(divisor.isOrdinary())
                .implies(gap(dividend, divisor).signedLess(1L << stages));
    }

    /** Counted from half the divisor, below which the dividend is its own remainder. */
    private static Word gap(Unpacked dividend, Unpacked divisor) {
        int width = dividend.exponent().width() + 2;
        return dividend.exponent()
                .signedAt(width)
                .minus(divisor.exponent().signedAt(width))
                .plus(1);
    }

    public static Unpacked of(Unpacked dividend, Unpacked divisor, int stages) {
        int precision = dividend.sort().significandWidth();
        Word gap = gap(dividend, divisor);
        Word period = divisor.significand().paddedTo(precision + 2);
        Word rest = scaled(dividend.significand().resized(precision + 2), gap.low(stages), period);

        // The period is two divisors. At a tie the even multiple wins, which is none or both.
        Word half = divisor.significand().resized(precision + 2);
        Word whole = half.raised(1);
        Word multiple = rest.less(whole.plus(half)).choose(whole.when(half.less(rest)), period);
        Word difference = rest.minus(multiple).low(precision + 1);
        Word.Normalized magnitude =
                difference.negatedIf(difference.top()).low(precision).normalized();

        Word nan = dividend.isFinite().not().or(divisor.nan()).or(divisor.zero());
        Unpacked reduced = Unpacked.of(
                dividend.sort(),
                nan,
                nan.truth(false),
                magnitude.word().top().not(),
                dividend.negative().xor(difference.top()),
                divisor.exponent()
                        .plus(-1)
                        .minus(magnitude.distance().resized(divisor.exponent().width())),
                magnitude.word().low(precision - 1));
        return dividend.ifElse(
                gap.top().or(dividend.zero()).or(divisor.infinite()).without(nan), reduced);
    }

    /** The start times 2 to the count, modulo the period. */
    private static Word scaled(Word start, Word count, Word period) {
        int width = period.width();
        Word rest = start;
        Word power = null;
        for (int stage = 0; stage < count.width(); stage++) {
            Word moved;
            if (1L << stage <= 2L * width) {
                moved = rest.paddedTo(width + (1 << stage));
            } else {
                power = reduced(
                        power == null ? rest.truth(true).paddedTo(1 + (1 << stage)) : product(power, power), period);
                moved = product(rest, power);
            }
            rest = count.bit(stage).choose(reduced(moved, period), rest);
        }
        return rest;
    }

    private static Word product(Word left, Word right) {
        return left.resized(2 * left.width()).times(right.resized(2 * right.width()));
    }

    private static Word reduced(Word wide, Word period) {
        return wide.dividedBy(period.resized(wide.width())).rest().low(period.width());
    }
}
