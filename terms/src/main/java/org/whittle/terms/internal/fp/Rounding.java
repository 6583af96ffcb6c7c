package org.whittle.terms.internal.fp;

import static org.whittle.terms.model.RoundingModeValue.*;

import java.math.BigInteger;
import org.whittle.terms.Sort;
import org.whittle.terms.model.FloatValue;
import org.whittle.terms.model.RoundingModeValue;

/** The one place where a result loses bits. */
final class Rounding {
    private Rounding() {}

    /** The value for a magnitude times 2 to the scale. */
    static FloatValue toFormat(Sort sort, RoundingModeValue mode, boolean negative, BigInteger magnitude, long scale) {
        if (magnitude.signum() == 0) {
            return FloatValue.zero(sort, negative);
        }
        int fractionWidth = sort.significandWidth() - 1;
        long exponent = scale + magnitude.bitLength() - 1;
        if (exponent > FloatSort.maxExponent(sort)) {
            boolean stops = mode == TOWARD_ZERO || mode == (negative ? TOWARD_POSITIVE : TOWARD_NEGATIVE);
            return (stops ? FloatOrder.largest(sort) : FloatValue.infinity(sort, false)).withSign(negative);
        }
        int lowest = FloatSort.lowestExponent(sort);
        long unit = Math.max(exponent - fractionWidth, lowest);
        // The leading bit adds one to the exponent's field, and so does a carry out of the significand.
        BigInteger pattern = BigInteger.valueOf(unit - lowest)
                .shiftLeft(fractionWidth)
                .add(toInteger(mode, negative, magnitude, scale - unit));
        return FloatValue.ofBits(sort, pattern).withSign(negative);
    }

    /** The magnitude of the integer for a magnitude times 2 to the scale. */
    static BigInteger toInteger(RoundingModeValue mode, boolean negative, BigInteger magnitude, long scale) {
        if (scale >= 0 || magnitude.signum() == 0) {
            return magnitude.shiftLeft((int) Math.max(scale, 0));
        }
        int dropped = (int) Math.min(-scale, magnitude.bitLength() + 1L);
        BigInteger kept = magnitude.shiftRight(dropped);
        boolean half = magnitude.testBit(dropped - 1);
        boolean more = magnitude.getLowestSetBit() < dropped - 1;
        boolean up;
        if (mode == NEAREST_EVEN) {
            up = half && (more || kept.testBit(0));
        } else if (mode == NEAREST_AWAY) {
            up = half;
        } else {
            up = (half || more) && mode == (negative ? TOWARD_NEGATIVE : TOWARD_POSITIVE);
        }
        return up ? kept.add(BigInteger.ONE) : kept;
    }
}
