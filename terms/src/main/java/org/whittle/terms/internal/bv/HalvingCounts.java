package org.whittle.terms.internal.bv;

/**
 * Counts a word's bits by halving it, with each partial count no wider than it must be, so the depth is logarithmic.
 *
 * @param <W> what a word is built of: terms for a definition, or wires for a circuit
 */
public abstract class HalvingCounts<W> {
    private final int length;

    protected HalvingCounts(int length) {
        this.length = length;
    }

    /** One bit of the word that is counted, as a word. */
    protected abstract W bit(int position);

    protected abstract W negatedBit(int position);

    protected abstract W constant(int number, int width);

    protected abstract W widened(W count, int width);

    protected abstract W add(W left, W right);

    /** The count if it is below its limit, a power of two, and else the other word, whose width the result has. */
    protected abstract W unlessAtLimit(W count, int limit, W otherwise);

    /** The number of bits that are set, at the word's width. */
    public final W ones() {
        return widened(ones(0, length), length);
    }

    /** The number of zeros before the first bit that is set, at the word's width. */
    public final W zerosAtStart() {
        return widened(zerosAtStart(0, length), length);
    }

    private W ones(int start, int count) {
        if (count == 1) {
            return bit(start);
        }
        int half = count / 2;
        int width = bitsFor(count);
        return add(widened(ones(start, half), width), widened(ones(start + half, count - half), width));
    }

    private W zerosAtStart(int start, int count) {
        if (count == 1) {
            return negatedBit(start);
        }
        // The near part is a power of two and the larger, so adding its length to a count is mostly wiring.
        int nearCount = Integer.highestOneBit(count - 1);
        int width = bitsFor(count);
        W near = zerosAtStart(start, nearCount);
        W far = widened(zerosAtStart(start + nearCount, count - nearCount), width);
        return unlessAtLimit(near, nearCount, add(far, constant(nearCount, width)));
    }

    private static int bitsFor(int number) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(number);
    }
}
