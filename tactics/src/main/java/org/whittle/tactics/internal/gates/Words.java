package org.whittle.tactics.internal.gates;

import static org.whittle.tactics.internal.gates.Gates.FALSE;
import static org.whittle.tactics.internal.gates.Gates.TRUE;

import java.math.BigInteger;
import java.util.Arrays;

/** Wiring that needs no gates. A word is an array of wires, least significant first, and is never changed. */
public final class Words {
    private Words() {}

    /** The number modulo 2 to the width. */
    public static int[] constant(BigInteger number, int width) {
        int[] word = new int[width];
        for (int i = 0; i < width; i++) {
            word[i] = number.testBit(i) ? TRUE : FALSE;
        }
        return word;
    }

    public static int[] filled(int wire, int width) {
        int[] word = new int[width];
        Arrays.fill(word, wire);
        return word;
    }

    public static int[] not(int[] word) {
        int[] flipped = new int[word.length];
        for (int i = 0; i < word.length; i++) {
            flipped[i] = Gates.not(word[i]);
        }
        return flipped;
    }

    /** Cuts the word to a width, or pads it with zeros. */
    public static int[] resized(int[] word, int width) {
        return padded(word, width, FALSE);
    }

    public static int[] signExtended(int[] word, int width) {
        return padded(word, width, sign(word));
    }

    private static int[] padded(int[] word, int width, int filler) {
        int[] result = Arrays.copyOf(word, width);
        Arrays.fill(result, Math.min(word.length, width), width, filler);
        return result;
    }

    /** The word repeated up to a width, and begun at one of its positions. */
    public static int[] cycled(int[] word, int start, int width) {
        int[] result = new int[width];
        for (int i = 0; i < width; i++) {
            result[i] = word[(start + i) % word.length];
        }
        return result;
    }

    public static int[] shiftedLeft(int[] word, int distance) {
        int[] result = filled(FALSE, word.length);
        System.arraycopy(word, 0, result, distance, word.length - distance);
        return result;
    }

    public static int[] halved(int[] word) {
        return resized(Arrays.copyOfRange(word, 1, word.length), word.length);
    }

    public static int[] reversed(int[] word) {
        int[] result = new int[word.length];
        for (int i = 0; i < word.length; i++) {
            result[i] = word[word.length - 1 - i];
        }
        return result;
    }

    public static int[] bytesReversed(int[] word) {
        int[] result = new int[word.length];
        for (int low = 0; low < word.length; low += Byte.SIZE) {
            System.arraycopy(word, low, result, word.length - Byte.SIZE - low, Byte.SIZE);
        }
        return result;
    }

    public static int sign(int[] word) {
        return word[word.length - 1];
    }

    /** The width without the leading bits that are constantly zero. */
    public static int significantWidth(int[] word) {
        int width = word.length;
        while (width > 0 && word[width - 1] == FALSE) {
            width--;
        }
        return width;
    }

    public static int unknownBits(int[] word) {
        int count = 0;
        for (int wire : word) {
            count += Gates.isConstant(wire) ? 0 : 1;
        }
        return count;
    }
}
