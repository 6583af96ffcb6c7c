package org.whittle.tactics.internal.gates;

import java.math.BigInteger;

/** Counts a word's bits by halving it, with each partial count no wider than it must be. The depth is logarithmic. */
public final class CountingCircuits {
    private final Circuits circuits;

    public CountingCircuits(Circuits circuits) {
        this.circuits = circuits;
    }

    /** The number of bits that are set, at the word's width. */
    public int[] ones(int[] word) {
        return Words.resized(ones(word, 0, word.length), word.length);
    }

    /** The number of zeros below the lowest bit that is set, at the word's width. */
    public int[] lowZeros(int[] word) {
        return Words.resized(lowZeros(word, 0, word.length), word.length);
    }

    private int[] ones(int[] word, int low, int count) {
        if (count == 1) {
            return new int[] {word[low]};
        }
        int half = count / 2;
        int width = bitsFor(count);
        return circuits.add(
                Words.resized(ones(word, low, half), width),
                Words.resized(ones(word, low + half, count - half), width));
    }

    private int[] lowZeros(int[] word, int low, int count) {
        if (count == 1) {
            return new int[] {Gates.not(word[low])};
        }
        // The near part is a power of two, so the top bit of its count says that it is all zeros.
        int nearCount = Integer.highestOneBit(count - 1);
        int width = bitsFor(count);
        int[] near = lowZeros(word, low, nearCount);
        int[] far = Words.resized(lowZeros(word, low + nearCount, count - nearCount), width);
        int[] beyond = circuits.add(far, Words.constant(BigInteger.valueOf(nearCount), width));
        return circuits.ite(Words.sign(near), beyond, Words.resized(near, width));
    }

    private static int bitsFor(int number) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(number);
    }
}
