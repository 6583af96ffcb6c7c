package org.whittle.tactics.internal.bv.blasting;

import static org.whittle.tactics.internal.gates.Gates.FALSE;
import static org.whittle.tactics.internal.gates.Gates.TRUE;

import org.jspecify.annotations.Nullable;
import org.whittle.tactics.internal.gates.Gates;
import org.whittle.tactics.internal.gates.Words;

/**
 * Bounds on a word read as a signed number, where they fit in a {@code long}. Gates alone take each increment of a
 * counter to make it one bit longer; with bounds, a hundred increments reach only the lowest seven bits.
 */
record SignedRange(long low, long high) {
    /** Bounds stay so far within a {@code long} that adding two cannot overflow. */
    private static final int MOST_BITS = 61;

    /** What the constant wires of a word say, if its high ones all repeat one constant sign. */
    static @Nullable SignedRange of(int[] word) {
        int sign = Words.sign(word);
        int length = word.length;
        while (length > 0 && word[length - 1] == sign) {
            length--;
        }
        if (!Gates.isConstant(sign) || length > MOST_BITS) {
            return null;
        }
        long low = sign == TRUE ? -1L << length : 0;
        long open = 0;
        for (int i = 0; i < length; i++) {
            low |= word[i] == TRUE ? 1L << i : 0;
            open |= Gates.isConstant(word[i]) ? 0 : 1L << i;
        }
        return new SignedRange(low, low | open);
    }

    SignedRange hull(SignedRange other) {
        return new SignedRange(Math.min(low, other.low), Math.max(high, other.high));
    }

    /** Null if the result could wrap around at this width. */
    @Nullable
    SignedRange plus(SignedRange other, boolean negated, int width) {
        long least = negated ? low - other.high : low + other.low;
        long most = negated ? high - other.low : high + other.high;
        long limit = 1L << Math.min(width - 1, MOST_BITS);
        return least >= -limit && most < limit ? new SignedRange(least, most) : null;
    }

    /** The word with constants for the high bits on which the bounds agree. */
    int[] fixing(int[] word) {
        if ((low ^ high) < 0) {
            return word;
        }
        int[] fixed = word.clone();
        for (int i = Long.SIZE - Long.numberOfLeadingZeros(low ^ high); i < word.length; i++) {
            fixed[i] = (low >> Math.min(i, Long.SIZE - 1) & 1) != 0 ? TRUE : FALSE;
        }
        return fixed;
    }
}
