package org.whittle.tactics.internal.fp.blasting;

import org.whittle.terms.Sort;
import org.whittle.terms.internal.fp.FloatSort;
import org.whittle.terms.model.RoundingModeValue;

/** Sums, products, quotients and square roots. */
final class ArithmeticCircuits {
    /** Below the significands of a sum: the half, one more in case a difference loses a place, and the rest. */
    private static final int EXTRA_BITS = 3;

    private ArithmeticCircuits() {}

    static Unpacked add(ModeWord mode, Unpacked left, Unpacked right) {
        return sum(mode, Unrounded.of(left), Unrounded.of(right), left.isSmallerThan(right))
                .roundedIfNormal(left.sort(), mode);
    }

    /** The operands are equally wide. A zero has no fraction, and an exponent that is no higher than the other's. */
    private static Unrounded sum(ModeWord mode, Unrounded left, Unrounded right, Word swaps) {
        int width = left.significand().width() + EXTRA_BITS;
        Word exponent = swaps.choose(right.exponent(), left.exponent());
        Word gap = exponent.minus(swaps.choose(left.exponent(), right.exponent()));
        Word large = swaps.choose(digits(right), digits(left)).paddedTo(width).resized(width + 1);
        Word small = swaps.choose(digits(left), digits(right))
                .paddedTo(width)
                .shiftedSticky(gap)
                .resized(width + 1);
        Word subtracts = left.negative().xor(right.negative());
        Word.Normalized total =
                large.plus(small.xor(subtracts.repeated(width + 1)), subtracts).normalized();

        Word zero = total.word().top().not();
        Word infinite = left.infinite().or(right.infinite());
        Word cancels = zero.and(subtracts).without(infinite);
        Word rightLeads = right.infinite().or(swaps.without(left.infinite()));
        int exponentWidth = Math.max(exponent.width(), total.distance().width()) + 1;
        return new Unrounded(
                left.nan()
                        .or(right.nan())
                        .or(left.infinite().and(right.infinite()).and(subtracts)),
                infinite,
                zero,
                cancels.choose(
                        mode.is(RoundingModeValue.TOWARD_NEGATIVE),
                        rightLeads.choose(right.negative(), left.negative())),
                exponent.signedAt(exponentWidth).plus(1).minus(total.distance().resized(exponentWidth)),
                total.word());
    }

    private static Word digits(Unrounded number) {
        return number.zero()
                .not()
                .append(number.significand().low(number.significand().width() - 1));
    }

    static Unpacked multiply(ModeWord mode, Unpacked left, Unpacked right) {
        return product(left, right).rounded(left.sort(), mode);
    }

    private static Unrounded product(Unpacked left, Unpacked right) {
        int width = 2 * left.sort().significandWidth();
        Word infinite = left.infinite().or(right.infinite());
        Word zero = left.zero().or(right.zero());
        return new Unrounded(
                        left.nan().or(right.nan()).or(infinite.and(zero)),
                        infinite,
                        zero,
                        left.negative().xor(right.negative()),
                        roomy(left).plus(roomy(right)).plus(1),
                        left.significand()
                                .resized(width)
                                .times(right.significand().resized(width)))
                .normalizedByOne();
    }

    /** The exponent, with room for the sum or the difference of two, and a little more. */
    private static Word roomy(Unpacked number) {
        return number.exponent().signedAt(number.exponent().width() + 2);
    }

    static Unpacked fusedMultiplyAdd(ModeWord mode, Unpacked left, Unpacked right, Unpacked addend) {
        Unrounded product = product(left, right);
        Unrounded first = asSummand(product, product.exponent(), product.significand());
        Unrounded second = asSummand(
                Unrounded.of(addend),
                roomy(addend),
                addend.significand().paddedTo(product.significand().width()));
        Word swaps = first.exponent()
                .biased()
                .append(first.significand())
                .less(second.exponent().biased().append(second.significand()));
        return sum(mode, first, second, swaps).rounded(left.sort(), mode);
    }

    private static Unrounded asSummand(Unrounded number, Word exponent, Word significand) {
        Word least = exponent.constant(-3L << (exponent.width() - 3), exponent.width());
        return new Unrounded(
                number.nan(),
                number.infinite(),
                number.zero(),
                number.negative(),
                number.zero().choose(least, exponent),
                significand.when(number.zero().not()));
    }

    static Unpacked divide(ModeWord mode, Unpacked dividend, Unpacked divisor) {
        int precision = dividend.sort().significandWidth();
        int width = 2 * precision + 1;
        Word.Divided parts = dividend.significand()
                .paddedTo(width)
                .dividedBy(divisor.significand().resized(width));
        return new Unrounded(
                        dividend.nan()
                                .or(divisor.nan())
                                .or(dividend.zero().and(divisor.zero()))
                                .or(dividend.infinite().and(divisor.infinite())),
                        dividend.infinite().or(divisor.zero()),
                        dividend.zero().or(divisor.infinite()),
                        dividend.negative().xor(divisor.negative()),
                        roomy(dividend).minus(roomy(divisor)),
                        parts.quotient()
                                .low(precision + 2)
                                .append(parts.rest().low(precision).any()))
                .normalizedByOne()
                .rounded(dividend.sort(), mode);
    }

    /** One bit of the root for each two of the radicand, as on paper. */
    static Unpacked squareRoot(ModeWord mode, Unpacked number) {
        Sort sort = number.sort();
        int precision = sort.significandWidth();
        Word even = number.significand().resized(precision + 1);
        Word radicand = number.exponent().bit(0).choose(even.raised(1), even).paddedTo(2 * precision + 2);
        Word root = even.truth(true);
        Word rest = radicand.high(2).plus(-1);
        for (int next = 2 * precision - 2; next >= 0; next -= 2) {
            Word window = rest.append(radicand.slice(next, 2));
            Word trial = root.append(root.constant(1, 2)).resized(window.width());
            Word fits = window.less(trial).not();
            root = root.append(fits);
            rest = fits.choose(window.minus(trial), window).low(root.width() + 1);
        }
        Unrounded result = new Unrounded(
                number.nan().or(number.negative().without(number.zero())),
                number.infinite(),
                number.zero(),
                number.negative(),
                number.exponent().high(number.exponent().width() - 1),
                root.append(rest.any()));
        return FloatSort.lowestExponent(sort) < 2 * FloatSort.minExponent(sort)
                ? result.rounded(sort, mode)
                : result.roundedIfNormal(sort, mode);
    }
}
