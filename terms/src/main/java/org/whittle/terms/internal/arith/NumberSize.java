package org.whittle.terms.internal.arith;

import org.whittle.terms.Budget;
import org.whittle.terms.Rational;

/** Keeps one operation on huge numbers from outlasting a time limit: it is charged by size, and refused past a size. */
public final class NumberSize {
    /** For the two factors together. That admits the product of any two literals, in under a second. */
    public static final long MAX_PRODUCT_BITS = 1 << 23;

    /** For two operands together, of which one is a fraction or the result is. Reducing it takes quadratic time. */
    public static final long MAX_FRACTION_BITS = 1 << 17;

    private NumberSize() {}

    /** Whether the product may be computed. If so, it is charged for. */
    public static boolean admitsProduct(Rational left, Rational right, Budget budget) {
        return admits(
                left, right, left.isInteger() && right.isInteger() ? MAX_PRODUCT_BITS : MAX_FRACTION_BITS, budget);
    }

    static boolean admits(Rational left, Rational right, long mostBits, Budget budget) {
        if (left.isSmall() && right.isSmall()) {
            return true;
        }
        long leftBits = bits(left);
        long rightBits = bits(right);
        // With one short operand, every operation takes linear time.
        if (leftBits + rightBits > mostBits && Math.min(leftBits, rightBits) > 2 * Long.SIZE) {
            return false;
        }
        budget.spend((leftBits + rightBits + leftBits * rightBits / (1 << 12)) / Long.SIZE);
        return true;
    }

    private static long bits(Rational number) {
        return number.numerator().bitLength() + (long) number.denominator().bitLength();
    }
}
