package org.whittle.tactics.internal.fp.blasting;

import java.math.BigInteger;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.whittle.terms.Sort;
import org.whittle.terms.internal.fp.ExactArithmetic;
import org.whittle.terms.internal.fp.FloatSort;
import org.whittle.terms.model.FloatValue;
import org.whittle.terms.model.RoundingModeValue;

/**
 * A float as its circuits want it: flags for the classes, a signed exponent with room for the subnormals, and a fraction
 * below a leading one that even those have. A chain of operations never leaves this form.
 *
 * <p>Each value has one form. Zero has the exponent below all others, an infinity and NaN have the one above, their
 * fractions are zero, and NaN is not negative. So equality is that of the fields, and magnitudes compare as the exponent
 * and the fraction do together.
 */
public record Unpacked(Sort sort, Word nan, Word infinite, Word zero, Word negative, Word exponent, Word fraction) {
    static int exponentWidth(Sort sort) {
        return Word.widthFor(Math.max(-zeroExponent(sort), FloatSort.maxExponent(sort) + 1));
    }

    private static int zeroExponent(Sort sort) {
        return FloatSort.lowestExponent(sort) - 1;
    }

    /** The first of the three flags that is set gives the class. The last two fields count only if none is. */
    static Unpacked of(Sort sort, Word nan, Word infinite, Word zero, Word negative, Word exponent, Word fraction) {
        int width = exponentWidth(sort);
        Word beyond = nan.or(infinite);
        Word special = beyond.choose(
                nan.constant(FloatSort.maxExponent(sort) + 1, width), nan.constant(zeroExponent(sort), width));
        Word isSpecial = beyond.or(zero);
        return new Unpacked(
                sort,
                nan,
                infinite.without(nan),
                zero.without(beyond),
                negative.without(nan),
                isSpecial.choose(special, exponent.signedAt(width)),
                fraction.when(isSpecial.not()));
    }

    /** A literal, in words of the same kind as this one. */
    public static Unpacked constant(FloatValue value, Word kind) {
        Sort sort = value.sort();
        BigInteger significand = value.significand();
        int length = significand.bitLength();
        return of(
                sort,
                kind.truth(value.isNaN()),
                kind.truth(value.isInfinite()),
                kind.truth(value.isZero()),
                kind.truth(value.isNegative()),
                kind.constant(value.scale() + length - 1L, exponentWidth(sort)),
                kind.constant(significand.shiftLeft(sort.significandWidth() - length), sort.significandWidth() - 1));
    }

    /** Fields that are new words of the widths asked for. They hold a float only if it {@link #isWellFormed}. */
    public static Unpacked free(Sort sort, IntFunction<Word> words) {
        return new Unpacked(
                sort,
                words.apply(1),
                words.apply(1),
                words.apply(1),
                words.apply(1),
                words.apply(exponentWidth(sort)),
                words.apply(sort.significandWidth() - 1));
    }

    public Word isWellFormed() {
        Word isBeyond = exponent.is(FloatSort.maxExponent(sort) + 1);
        Word flags = nan.or(infinite)
                .same(isBeyond)
                .and(zero.same(exponent.is(zeroExponent(sort))))
                .without(nan.and(infinite.or(negative)));
        Word inRange = exponent.constant(FloatSort.maxExponent(sort) + 1, exponent.width())
                .signedLess(exponent)
                .or(exponent.signedLess(zeroExponent(sort)))
                .not();
        Word unused = depth().mask(fraction.width()).when(isTiny()).or(isBeyond.repeated(fraction.width()));
        return flags.and(inRange).and(fraction.and(unused).is(0));
    }

    public static Unpacked ofPattern(Sort sort, Word pattern) {
        Word fraction = pattern.low(sort.significandWidth() - 1);
        Word field = pattern.slice(fraction.width(), sort.exponentWidth());
        Word isTop = field.is(-1);
        Word isBottom = field.is(0);
        Word.Normalized shifted = fraction.resized(fraction.width() + 1).normalized();
        int width = exponentWidth(sort);
        Word exponent = isBottom.choose(
                shifted.distance().resized(width).subtractedFrom(FloatSort.minExponent(sort)),
                field.resized(width).plus(-FloatSort.maxExponent(sort)));
        return of(
                sort,
                isTop.and(fraction.any()),
                isTop,
                isBottom.and(fraction.is(0)),
                pattern.top(),
                exponent,
                isBottom.choose(shifted.word().low(fraction.width()), fraction));
    }

    /** The IEEE 754 pattern, which for NaN is that of {@link FloatValue#bits}. */
    public Word pattern() {
        Word field = exponent.plus(FloatSort.maxExponent(sort))
                .low(sort.exponentWidth())
                .when(isTiny().not());
        Word stored = significand().shiftedRight(depth().when(isTiny())).low(fraction.width());
        return negative.append(field).append(stored.or(nan.paddedTo(fraction.width())));
    }

    /** The value, given those of the words. */
    public FloatValue value(Function<Word, BigInteger> numbers) {
        if (numbers.apply(nan).testBit(0)) {
            return FloatValue.nan(sort);
        }
        long unit = numbers.apply(exponent.biased()).longValue() - (1L << (exponent.width() - 1)) - fraction.width();
        // The exponents of a zero and an infinity are just those that round to them.
        return ExactArithmetic.scaled(sort, RoundingModeValue.NEAREST_EVEN, numbers.apply(significand()), unit)
                .withSign(numbers.apply(negative).testBit(0));
    }

    /** With the leading one, which a zero has too. */
    Word significand() {
        return nan.truth(true).append(fraction);
    }

    /** Whether it is subnormal or zero. */
    private Word isTiny() {
        return exponent.signedLess(FloatSort.minExponent(sort));
    }

    /** How many low bits of its significand a tiny value lacks. */
    private Word depth() {
        return exponent.subtractedFrom(FloatSort.minExponent(sort));
    }

    public Word isFinite() {
        return nan.or(infinite).not();
    }

    /** Whether it is finite and not zero. */
    public Word isOrdinary() {
        return isFinite().without(zero);
    }

    Word isNormal() {
        return isFinite().without(isTiny());
    }

    Word isSubnormal() {
        return isTiny().without(zero);
    }

    public Unpacked withSign(Word isNegative) {
        return new Unpacked(sort, nan, infinite, zero, isNegative.without(nan), exponent, fraction);
    }

    public Unpacked negate() {
        return withSign(negative.not());
    }

    public Unpacked abs() {
        return withSign(nan.truth(false));
    }

    /** This one if the condition holds, and else the other. */
    public Unpacked ifElse(Word condition, Unpacked other) {
        return new Unpacked(
                sort,
                condition.choose(nan, other.nan),
                condition.choose(infinite, other.infinite),
                condition.choose(zero, other.zero),
                condition.choose(negative, other.negative),
                condition.choose(exponent, other.exponent),
                condition.choose(fraction, other.fraction));
    }

    /** All the fields in one word. */
    public Word fields() {
        return nan.append(infinite)
                .append(zero)
                .append(negative)
                .append(exponent)
                .append(fraction);
    }

    private Word magnitude() {
        return exponent.biased().append(fraction);
    }

    /** Whether the magnitude is less. That of NaN is infinite. */
    public Word isSmallerThan(Unpacked other) {
        return magnitude().less(other.magnitude());
    }

    /** SMT-LIB's equality. */
    public Word same(Unpacked other) {
        return nan.same(other.nan)
                .and(negative.same(other.negative))
                .and(magnitude().same(other.magnitude()));
    }

    /** Whether it comes earlier on the line, where the negative zero is before the positive one. Neither is NaN. */
    public Word precedes(Unpacked other) {
        return negative.choose(
                other.negative.implies(other.isSmallerThan(this)),
                isSmallerThan(other).without(other.negative));
    }

    /** Whether neither is NaN. */
    public Word comparesWith(Unpacked other) {
        return nan.or(other.nan).not();
    }

    public Word less(Unpacked other) {
        return comparesWith(other).and(precedes(other)).without(zero.and(other.zero));
    }

    public Word atMost(Unpacked other) {
        return comparesWith(other).without(other.less(this));
    }

    Word equal(Unpacked other) {
        return same(other).or(zero.and(other.zero)).without(nan);
    }
}
