package org.whittle.tactics.internal.fp.blasting;

import org.whittle.terms.Sort;
import org.whittle.terms.internal.fp.FloatSort;

/** Conversions between formats, and between floats and the integers in vectors. */
final class ConversionCircuits {
    private ConversionCircuits() {}

    /** A vector, and whether it holds the rounded number. */
    record Whole(Word vector, Word fits) {}

    static Unpacked toFormat(Sort sort, ModeWord mode, Unpacked number) {
        if (!FloatSort.includes(sort, number.sort())) {
            return Unrounded.of(number).rounded(sort, mode);
        }
        return Unpacked.of(
                sort,
                number.nan(),
                number.infinite(),
                number.zero(),
                number.negative(),
                number.exponent(),
                number.fraction().paddedTo(sort.significandWidth() - 1));
    }

    static Unpacked fromVector(Sort sort, ModeWord mode, Word vector, boolean signed) {
        Word never = vector.truth(false);
        Word negative = signed ? vector.top() : never;
        Word.Normalized magnitude = vector.negatedIf(negative).normalized();
        Word exponent =
                magnitude.distance().resized(Word.widthFor(vector.width()) + 1).subtractedFrom(vector.width() - 1L);
        return new Unrounded(never, never, vector.is(0), negative, exponent, magnitude.word())
                .roundedIfNormal(sort, mode);
    }

    static Whole toVector(int width, ModeWord mode, Unpacked number, boolean signed) {
        Word distance = number.exponent()
                .signedAt(Math.max(number.exponent().width(), Word.widthFor(width)) + 1)
                .subtractedFrom(width - 1L);
        int length = Math.max(number.sort().significandWidth(), width + 2);
        Word fixed =
                number.zero().not().append(number.fraction()).paddedTo(length).shiftedSticky(distance);
        int point = length - width;
        Word up = mode.roundsUp(
                number.negative(),
                fixed.bit(point),
                fixed.bit(point - 1),
                fixed.low(point - 1).any());
        Word whole = fixed.high(width).resized(width + 2).incremented(up).negatedIf(number.negative());
        Word vector = whole.low(width);
        Word isKept = whole.same(signed ? vector.signedAt(width + 2) : vector.resized(width + 2));
        return new Whole(vector, number.isFinite().and(isKept).without(distance.top()));
    }
}
