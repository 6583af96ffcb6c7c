package org.whittle.tactics.internal.fp.blasting;

import java.math.BigInteger;
import java.util.Arrays;
import org.whittle.tactics.internal.gates.Circuits;
import org.whittle.tactics.internal.gates.Division;
import org.whittle.tactics.internal.gates.Gates;
import org.whittle.tactics.internal.gates.Multiplier;
import org.whittle.tactics.internal.gates.Words;

/** A word of wires in a gate graph. */
public final class WireWord extends Word {
    private final Circuits circuits;
    private final int[] wires;

    /** The wires are given least significant first, and are kept. */
    public WireWord(Circuits circuits, int... wires) {
        this.circuits = circuits;
        this.wires = wires;
    }

    /** The wires of a word of this kind, which must not be changed. */
    public static int[] wires(Word word) {
        return ((WireWord) word).wires;
    }

    /** The one wire of a condition. */
    public static int wire(Word bit) {
        return wires(bit)[0];
    }

    private Word of(int... result) {
        return new WireWord(circuits, result);
    }

    @Override
    public int width() {
        return wires.length;
    }

    @Override
    public Word constant(BigInteger number, int width) {
        return of(Words.constant(number, width));
    }

    @Override
    public Word slice(int low, int count) {
        return of(Arrays.copyOfRange(wires, low, low + count));
    }

    @Override
    public Word append(Word low) {
        int[] joined = Arrays.copyOf(wires(low), low.width() + width());
        System.arraycopy(wires, 0, joined, low.width(), width());
        return of(joined);
    }

    @Override
    public Word repeated(int times) {
        return of(Words.filled(wires[0], times));
    }

    @Override
    public Word not() {
        return of(Words.not(wires));
    }

    @Override
    public Word and(Word other) {
        return of(circuits.and(wires, wires(other)));
    }

    @Override
    public Word xor(Word other) {
        return of(circuits.xor(wires, wires(other)));
    }

    @Override
    public Word choose(Word then, Word otherwise) {
        return of(circuits.ite(wires[0], wires(then), wires(otherwise)));
    }

    @Override
    public Word plus(Word other, Word carry) {
        return of(circuits.add(wires, wires(other), wire(carry)));
    }

    @Override
    public Word times(Word other) {
        return of(Multiplier.product(circuits, wires, wires(other)));
    }

    @Override
    public Divided dividedBy(Word divisor) {
        Division division = Division.of(circuits, wires, wires(divisor));
        return new Divided(of(division.quotient()), of(division.remainder()));
    }

    @Override
    public Word shiftedRight(Word distance) {
        return of(circuits.shiftRight(
                wires, wires(distance.resized(Math.max(distance.width(), widthFor(width())))), Gates.FALSE));
    }

    @Override
    public Word same(Word other) {
        return of(circuits.equal(wires, wires(other)));
    }

    @Override
    public Word less(Word other) {
        return of(circuits.unsignedLess(wires, wires(other)));
    }
}
