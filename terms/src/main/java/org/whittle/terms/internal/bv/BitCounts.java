package org.whittle.terms.internal.bv;

import static org.whittle.terms.BitVectors.bitVec;
import static org.whittle.terms.BitVectors.bvAdd;
import static org.whittle.terms.BitVectors.extract;
import static org.whittle.terms.BitVectors.zeroExtend;

import org.whittle.terms.BitVectors;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;

/**
 * The bit-counting operators and the byte swap in standard ones. Counts halve the vector, with each partial count no
 * wider than it must be, so the depth is logarithmic.
 */
final class BitCounts {
    private BitCounts() {}

    static Term ones(Term vector) {
        int width = vector.sort().width();
        return widened(ones(vector, 0, width), width);
    }

    static Term zeros(Term vector, boolean leading) {
        int width = vector.sort().width();
        return widened(zeros(vector, 0, width, leading), width);
    }

    static Term bytesReversed(Term vector) {
        Term[] bytes = new Term[vector.sort().width() / Byte.SIZE];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = extract(Byte.SIZE * (i + 1) - 1, Byte.SIZE * i, vector);
        }
        return BitVectors.concat(bytes);
    }

    private static Term ones(Term vector, int low, int count) {
        if (count == 1) {
            return extract(low, low, vector);
        }
        int half = count / 2;
        int width = bitsFor(count);
        return bvAdd(widened(ones(vector, low, half), width), widened(ones(vector, low + half, count - half), width));
    }

    private static Term zeros(Term vector, int low, int count, boolean leading) {
        if (count == 1) {
            return BitVectors.bvNot(extract(low, low, vector));
        }
        // The near part is a power of two and the larger, so adding its length to a count is mostly wiring.
        int nearCount = Integer.highestOneBit(count - 1);
        int nearLow = leading ? low + count - nearCount : low;
        int width = bitsFor(count);
        Term near = widened(zeros(vector, nearLow, nearCount, leading), width);
        Term far = widened(zeros(vector, leading ? low : low + nearCount, count - nearCount, leading), width);
        Term whole = bitVec(nearCount, width);
        return Terms.ite(Terms.eq(near, whole), bvAdd(far, whole), near);
    }

    private static int bitsFor(int number) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(number);
    }

    private static Term widened(Term count, int width) {
        return width == count.sort().width()
                ? count
                : zeroExtend(width - count.sort().width(), count);
    }
}
