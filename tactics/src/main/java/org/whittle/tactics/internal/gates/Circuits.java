package org.whittle.tactics.internal.gates;

import static org.whittle.tactics.internal.gates.Gates.FALSE;
import static org.whittle.tactics.internal.gates.Gates.TRUE;
import static org.whittle.tactics.internal.gates.Gates.not;

/** The circuits whose size is linear in the width, or nearly so. The words given to one call are equally wide. */
public final class Circuits {
    private final Gates gates;

    public Circuits(Gates gates) {
        this.gates = gates;
    }

    public Gates gates() {
        return gates;
    }

    private int[] newWord(int width) {
        gates.budget().spend(width);
        return new int[width];
    }

    public int[] inputs(int width) {
        gates.requireRoom(width);
        int[] word = newWord(width);
        for (int i = 0; i < width; i++) {
            word[i] = gates.input();
        }
        return word;
    }

    public int[] and(int[] left, int[] right) {
        int[] word = newWord(left.length);
        for (int i = 0; i < word.length; i++) {
            word[i] = gates.and(left[i], right[i]);
        }
        return word;
    }

    public int[] or(int[] left, int[] right) {
        return Words.not(and(Words.not(left), Words.not(right)));
    }

    public int[] xor(int[] left, int[] right) {
        int[] word = newWord(left.length);
        for (int i = 0; i < word.length; i++) {
            word[i] = gates.xor(left[i], right[i]);
        }
        return word;
    }

    public int[] ite(int condition, int[] then, int[] otherwise) {
        int[] word = newWord(then.length);
        for (int i = 0; i < word.length; i++) {
            word[i] = gates.ite(condition, then[i], otherwise[i]);
        }
        return word;
    }

    public int all(int[] word) {
        gates.budget().spend(word.length);
        int result = TRUE;
        // From the top, so that tests for small values share the part that says the high bits are zero.
        for (int i = word.length - 1; i >= 0; i--) {
            result = gates.and(result, word[i]);
        }
        return result;
    }

    public int isZero(int[] word) {
        return all(Words.not(word));
    }

    public int equal(int[] left, int[] right) {
        return isZero(xor(left, right));
    }

    /** For each count of low bits, from none to all, whether the word fits in them. */
    public int[] fitsIn(int[] word) {
        int[] fits = newWord(word.length + 1);
        fits[word.length] = TRUE;
        for (int i = word.length - 1; i >= 0; i--) {
            fits[i] = gates.and(fits[i + 1], not(word[i]));
        }
        return fits;
    }

    /** Whether the positions of a set bit of each word add up to the width or more. */
    public int bitsMeetAbove(int[] left, int[] right) {
        int[] fits = fitsIn(right);
        int meet = FALSE;
        for (int i = 1; i < left.length; i++) {
            meet = gates.or(meet, gates.and(left[i], not(fits[left.length - i])));
        }
        return meet;
    }

    /** The carry out of a sum. Its gates are those of the adder, so a comparison and a difference share them. */
    public int carry(int[] left, int[] right, int carryIn) {
        gates.budget().spend(left.length);
        int carry = carryIn;
        for (int i = 0; i < left.length; i++) {
            carry = gates.majority(left[i], right[i], carry);
        }
        return carry;
    }

    public int unsignedLess(int[] left, int[] right) {
        return not(carry(left, Words.not(right), TRUE));
    }

    public int signedLess(int[] left, int[] right) {
        return unsignedLess(withSignFlipped(left), withSignFlipped(right));
    }

    private static int[] withSignFlipped(int[] word) {
        int[] flipped = word.clone();
        flipped[word.length - 1] = not(Words.sign(word));
        return flipped;
    }

    public int[] add(int[] left, int[] right, int carryIn) {
        int[] sum = newWord(left.length);
        int carry = carryIn;
        for (int i = 0; i < sum.length; i++) {
            if (i > 0) {
                carry = gates.majority(left[i - 1], right[i - 1], carry);
            }
            sum[i] = gates.xor(gates.xor(left[i], right[i]), carry);
        }
        return sum;
    }

    public int[] add(int[] left, int[] right) {
        return add(left, right, FALSE);
    }

    public int[] subtract(int[] left, int[] right) {
        return add(left, Words.not(right), TRUE);
    }

    public int[] negate(int[] word) {
        return negateIf(TRUE, word);
    }

    /** Negation flips the bits above the lowest one that is set. */
    public int[] negateIf(int condition, int[] word) {
        int[] result = newWord(word.length);
        int setBelow = FALSE;
        for (int i = 0; i < word.length; i++) {
            result[i] = gates.xor(word[i], gates.and(condition, setBelow));
            setBelow = gates.or(setBelow, word[i]);
        }
        return result;
    }

    /** Below the sign, the bits that differ from it. Their length is that of the signed number. */
    public int[] differingFromSign(int[] word) {
        return xor(Words.resized(word, word.length - 1), Words.filled(Words.sign(word), word.length - 1));
    }

    public int[] magnitude(int[] word) {
        return negateIf(Words.sign(word), word);
    }

    public int[] shiftLeft(int[] word, int[] distance) {
        return Words.reversed(shiftRight(Words.reversed(word), distance, FALSE));
    }

    /** A barrel shifter: each low bit of the distance has a stage, and any high one leaves only the filler. */
    public int[] shiftRight(int[] word, int[] distance, int filler) {
        int width = word.length;
        int stages = Integer.SIZE - Integer.numberOfLeadingZeros(width - 1);
        gates.requireRoom((long) Words.unknownBits(Words.resized(distance, stages)) * Words.unknownBits(word));
        int[] current = word;
        for (int stage = 0; stage < stages; stage++) {
            int[] moved = Words.filled(filler, width);
            System.arraycopy(current, 1 << stage, moved, 0, width - (1 << stage));
            current = ite(distance[stage], moved, current);
        }
        return ite(fitsIn(distance)[stages], current, Words.filled(filler, width));
    }
}
