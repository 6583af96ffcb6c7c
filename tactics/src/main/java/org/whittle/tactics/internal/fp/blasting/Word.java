package org.whittle.tactics.internal.fp.blasting;

import java.math.BigInteger;

/**
 * One or more unknown bits. A word of one bit is also a condition. The operands of a binary operation are equally wide,
 * and numbers are unsigned unless a name says otherwise.
 */
public abstract class Word {
    /** The two results of a division. */
    public record Divided(Word quotient, Word rest) {}

    /** A word shifted left until its top bit is set, and by how much. Zero stays zero. */
    record Normalized(Word word, Word distance) {}

    public abstract int width();

    /** A word of this kind that holds the number, modulo 2 to the width. */
    public abstract Word constant(BigInteger number, int width);

    public abstract Word slice(int low, int count);

    /** This word above another. */
    public abstract Word append(Word low);

    /** This bit, so many times. */
    public abstract Word repeated(int times);

    public abstract Word not();

    public abstract Word and(Word other);

    public abstract Word xor(Word other);

    /** The first if this bit is set, and else the second. */
    public abstract Word choose(Word then, Word otherwise);

    public abstract Word plus(Word other, Word carry);

    public abstract Word times(Word other);

    /** The divisor is not zero. */
    public abstract Divided dividedBy(Word divisor);

    /** The distance may be of any width. */
    public abstract Word shiftedRight(Word distance);

    public abstract Word same(Word other);

    public abstract Word less(Word other);

    public final Word constant(long number, int width) {
        return constant(BigInteger.valueOf(number), width);
    }

    public final Word truth(boolean holds) {
        return constant(holds ? 1 : 0, 1);
    }

    public final Word bit(int position) {
        return slice(position, 1);
    }

    public final Word top() {
        return bit(width() - 1);
    }

    final Word high(int count) {
        return slice(width() - count, count);
    }

    final Word low(int count) {
        return slice(0, count);
    }

    /** Cut, or with zeros above. */
    final Word resized(int width) {
        return width <= width() ? low(width) : constant(0, width - width()).append(this);
    }

    /** Cut, or with copies of the top bit above. */
    public final Word signedAt(int width) {
        return width <= width() ? low(width) : top().repeated(width - width()).append(this);
    }

    /** With zeros below, up to a width that is no less. */
    final Word paddedTo(int width) {
        return width == width() ? this : append(constant(0, width - width()));
    }

    /** Shifted left, by less than the width. */
    final Word raised(int distance) {
        return low(width() - distance).paddedTo(width());
    }

    public Word or(Word other) {
        return not().and(other.not()).not();
    }

    public final Word without(Word other) {
        return and(other.not());
    }

    public final Word implies(Word conclusion) {
        return not().or(conclusion);
    }

    /** This word if the bit is set, and else zero. */
    final Word when(Word condition) {
        return condition.choose(this, constant(0, width()));
    }

    public final Word is(long number) {
        return same(constant(number, width()));
    }

    final Word any() {
        return is(0).not();
    }

    public final Word plus(Word other) {
        return plus(other, truth(false));
    }

    public final Word plus(long number) {
        return plus(constant(number, width()));
    }

    /** One more if the bit is set. */
    final Word incremented(Word condition) {
        return plus(constant(0, width()), condition);
    }

    public final Word minus(Word other) {
        return plus(other.not(), truth(true));
    }

    final Word subtractedFrom(long number) {
        return constant(number, width()).minus(this);
    }

    final Word negatedIf(Word condition) {
        return xor(condition.repeated(width())).incremented(condition);
    }

    /** A signed number of two bits or more, moved up by half the range, so that it compares as an unsigned one. */
    final Word biased() {
        return top().not().append(low(width() - 1));
    }

    public final Word signedLess(Word other) {
        return biased().less(other.biased());
    }

    public final Word signedLess(long number) {
        return signedLess(constant(number, width()));
    }

    /** A word of a given width in which as many low bits are set as this number says. */
    final Word mask(int width) {
        Word mask = bit(0);
        int used = 1;
        for (; used < width() && mask.width() < width; used++) {
            Word next = bit(used);
            mask = mask.when(next).append(next).append(mask.or(next.repeated(mask.width())));
        }
        mask = mask.resized(width);
        return used == width() ? mask : mask.or(high(width() - used).any().repeated(width));
    }

    /** Shifted right, with the lowest bit set if any set bit was lost. */
    final Word shiftedSticky(Word distance) {
        return shiftedRight(distance).or(and(distance.mask(width())).any().resized(width()));
    }

    final Normalized normalized() {
        Word word = this;
        Word distance = truth(false);
        for (int step = Integer.highestOneBit(width() - 1); step > 0; step /= 2) {
            Word isClear = word.high(step).is(0);
            word = isClear.choose(word.raised(step), word);
            distance = distance.append(isClear);
        }
        return new Normalized(word, distance);
    }

    /** The width of the signed numbers that reach this far from zero, both ways. */
    static int widthFor(long magnitude) {
        return Long.SIZE + 1 - Long.numberOfLeadingZeros(magnitude);
    }
}
