package org.whittle.tactics.internal.arith.samples;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Budget;
import org.whittle.terms.Rational;
import org.whittle.terms.internal.arith.algebra.RealAlgebraic;

/** Picks numbers that are cheap to compute with. */
public final class SimpleNumbers {
    private SimpleNumbers() {}

    /** A short binary fraction near zero, strictly between two different numbers. Null is an infinite end. */
    public static RealAlgebraic between(@Nullable RealAlgebraic lower, @Nullable RealAlgebraic upper, Budget budget) {
        for (int bits = 0; ; bits += 1 + bits / 8) {
            budget.spend(8);
            BigInteger least = lower == null ? null : lower.floor(bits, budget).add(BigInteger.ONE);
            BigInteger most = upper == null ? null : below(upper, bits, budget);
            if (least == null || most == null || least.compareTo(most) <= 0) {
                BigInteger units = least == null ? BigInteger.ZERO : least.max(BigInteger.ZERO);
                return RealAlgebraic.of(RealAlgebraic.binaryFraction(most == null ? units : units.min(most), bits));
            }
        }
    }

    private static BigInteger below(RealAlgebraic number, int bits, Budget budget) {
        BigInteger floor = number.floor(bits, budget);
        boolean exact =
                number.isRational() && RealAlgebraic.binaryFraction(floor, bits).equals(number.rational());
        return exact ? floor.subtract(BigInteger.ONE) : floor;
    }

    public static int bitsOf(Rational number) {
        return number.numerator().bitLength() + number.denominator().bitLength();
    }

    public static boolean isInteger(RealAlgebraic number) {
        return number.isRational() && number.rational().isInteger();
    }
}
