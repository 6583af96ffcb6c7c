package org.whittle.tactics.internal.bv.blasting;

import java.math.BigInteger;
import org.whittle.tactics.internal.gates.Circuits;
import org.whittle.tactics.internal.gates.Gates;
import org.whittle.tactics.internal.gates.Words;
import org.whittle.terms.internal.bv.HalvingCounts;

/** The circuits that count a word's bits. */
final class CountingCircuits extends HalvingCounts<int[]> {
    private final Circuits circuits;
    private final int[] word;

    CountingCircuits(Circuits circuits, int[] word) {
        super(word.length);
        this.circuits = circuits;
        this.word = word;
    }

    @Override
    protected int[] bit(int position) {
        return new int[] {word[position]};
    }

    @Override
    protected int[] negatedBit(int position) {
        return new int[] {Gates.not(word[position])};
    }

    @Override
    protected int[] constant(int number, int width) {
        return Words.constant(BigInteger.valueOf(number), width);
    }

    @Override
    protected int[] widened(int[] count, int width) {
        return Words.resized(count, width);
    }

    @Override
    protected int[] add(int[] left, int[] right) {
        return circuits.add(left, right);
    }

    /** The limit is the only value of the count that sets its top bit. */
    @Override
    protected int[] unlessAtLimit(int[] count, int limit, int[] otherwise) {
        return circuits.ite(Words.sign(count), otherwise, Words.resized(count, otherwise.length));
    }
}
