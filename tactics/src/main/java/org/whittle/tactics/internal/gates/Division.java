package org.whittle.tactics.internal.gates;

import static org.whittle.tactics.internal.gates.Gates.FALSE;
import static org.whittle.tactics.internal.gates.Gates.TRUE;

/** The quotient and remainder of one unsigned division. Dividing by zero gives all ones, and leaves the dividend. */
public final class Division {
    private static final int GATES_PER_CELL = 4;

    private final int[] quotient;
    private final int[] remainder;

    public Division(int[] quotient, int[] remainder) {
        this.quotient = quotient;
        this.remainder = remainder;
    }

    public int[] quotient() {
        return quotient;
    }

    public int[] remainder() {
        return remainder;
    }

    /** About how many full adders the long division takes. */
    public static long cells(int[] dividend, int[] divisor) {
        long steps = Words.significantWidth(dividend);
        long span = Math.min(steps, Words.significantWidth(divisor));
        return isPowerOfTwo(divisor) ? 0 : steps * span - span * span / 2;
    }

    private static boolean isPowerOfTwo(int[] word) {
        int top = Words.significantWidth(word) - 1;
        return top >= 0 && word[top] == TRUE && Words.significantWidth(Words.resized(word, top)) == 0;
    }

    /**
     * Long division. The running remainder is no wider than the bits brought down so far, nor than the divisor, so
     * each step subtracts only that many bits, and asks separately that the divisor has no higher ones.
     */
    public static Division of(Circuits circuits, int[] dividend, int[] divisor) {
        Gates gates = circuits.gates();
        gates.requireRoom(GATES_PER_CELL * cells(dividend, divisor));
        int width = dividend.length;
        int span = Words.significantWidth(divisor);
        int[] divisorFits = circuits.fitsIn(divisor);
        int[] quotient = Words.filled(divisorFits[0], width);
        int[] rest = new int[0];
        for (int i = Words.significantWidth(dividend) - 1; i >= 0; i--) {
            int[] window = new int[rest.length + 1];
            window[0] = dividend[i];
            System.arraycopy(rest, 0, window, 1, rest.length);
            int[] taken = Words.resized(divisor, window.length);
            quotient[i] = gates.and(divisorFits[window.length], Gates.not(circuits.unsignedLess(window, taken)));
            rest = circuits.ite(quotient[i], circuits.subtract(window, taken), window);
            rest = Words.resized(rest, Math.min(rest.length, span));
        }
        int[] remainder = Words.resized(rest, width);
        for (int i = span; i < width; i++) {
            remainder[i] = gates.ite(divisorFits[0], dividend[i], FALSE);
        }
        return new Division(quotient, remainder);
    }
}
