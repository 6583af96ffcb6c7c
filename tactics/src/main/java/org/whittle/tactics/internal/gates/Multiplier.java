package org.whittle.tactics.internal.gates;

import static org.whittle.tactics.internal.gates.Gates.FALSE;
import static org.whittle.tactics.internal.gates.Gates.TRUE;

import java.util.Arrays;

/**
 * Multiplies by shifting and adding. The operands are put in one order, decided from their low bits up, so
 * {@code a * b}, {@code b * a} and the low half of a wider product are the same wires.
 */
public final class Multiplier {
    private static final int GATES_PER_CELL = 4;

    private Multiplier() {}

    public static int[] product(Circuits circuits, int[] left, int[] right) {
        circuits.gates().requireRoom(GATES_PER_CELL * cells(left, right));
        boolean leftSelects =
                circuits.gates().isPlain() ? Words.unknownBits(left) <= Words.unknownBits(right) : selects(left, right);
        return leftSelects ? rows(circuits, left, right) : rows(circuits, right, left);
    }

    /** The product of the factors read as unsigned, one bit wider than they are. */
    public static int[] withCarry(Circuits circuits, int[] left, int[] right) {
        return product(circuits, Words.resized(left, left.length + 1), Words.resized(right, left.length + 1));
    }

    /** About how many full adders the product takes. */
    public static long cells(int[] left, int[] right) {
        boolean leftSelects = selects(left, right);
        int[] selector = leftSelects ? left : right;
        int span = Words.significantWidth(leftSelects ? right : left);
        int[] digits = Words.unknownBits(selector) == 0 ? signedDigits(selector) : null;
        long cells = 0;
        for (int i = 0; i < selector.length; i++) {
            if (digits != null ? digits[i] != 0 : selector[i] != FALSE) {
                cells += Math.min(span, selector.length - i);
            }
        }
        return cells;
    }

    /** Whether the first word is the one whose bits pick the rows. */
    private static boolean selects(int[] one, int[] other) {
        int difference = Words.unknownBits(one) - Words.unknownBits(other);
        boolean lopsided = 2 * Math.abs(difference) > Math.max(Words.unknownBits(one), Words.unknownBits(other));
        return lopsided ? difference < 0 : Arrays.compare(one, other) <= 0;
    }

    private static int[] rows(Circuits circuits, int[] selector, int[] word) {
        if (Words.unknownBits(selector) == 0 && !circuits.gates().isPlain()) {
            return scaled(circuits, signedDigits(selector), word);
        }
        int[] sum = Words.filled(FALSE, word.length);
        for (int i = 0; i < word.length; i++) {
            if (selector[i] != FALSE) {
                int[] row = circuits.and(Words.shiftedLeft(word, i), Words.filled(selector[i], word.length));
                sum = circuits.add(sum, row);
            }
        }
        return sum;
    }

    private static int[] scaled(Circuits circuits, int[] digits, int[] word) {
        int[] sum = Words.filled(FALSE, word.length);
        // The additions come first, because the first of them is free.
        for (int sign = 1; sign >= -1; sign -= 2) {
            for (int i = 0; i < digits.length; i++) {
                if (digits[i] == sign) {
                    int[] row = Words.shiftedLeft(word, i);
                    sum = sign > 0 ? circuits.add(sum, row) : circuits.subtract(sum, row);
                }
            }
        }
        return sum;
    }

    /** A constant in the digits -1, 0 and 1, where a run of three or more ones is a difference: 7 is 8 - 1. */
    private static int[] signedDigits(int[] constant) {
        int[] digits = new int[constant.length];
        int carry = 0;
        for (int i = 0; i < digits.length; i++) {
            int column = carry + (constant[i] == TRUE ? 1 : 0);
            boolean inRun = isOne(constant, i + 1) && (carry == 1 || isOne(constant, i + 2));
            digits[i] = column != 1 ? 0 : inRun ? -1 : 1;
            carry = (column - digits[i]) / 2;
        }
        return digits;
    }

    private static boolean isOne(int[] constant, int position) {
        return position < constant.length && constant[position] == TRUE;
    }
}
