package org.whittle.terms.internal;

import org.whittle.terms.Rational;
import org.whittle.terms.Reason;

/**
 * Keeps one operation on huge numbers from outlasting a time limit. Squaring doubles a number's length, so a few lines
 * can ask for any size. The evaluator asks first and charges by size; for all other code, {@link Rational} throws.
 */
public final class NumberSize {
    /** For the two factors together. That admits the product of any two literals, in under a second. */
    public static final long MAX_PRODUCT_BITS = 1 << 23;

    /** For two operands together, of which one is a fraction. Reducing the result takes quadratic time. */
    public static final long MAX_FRACTION_BITS = 1 << 17;

    public static final Reason TOO_LARGE = Reason.incomplete("a number is too large to compute with");

    /** What {@link Rational} and the algebraic numbers throw past their limits. */
    public static final class Exceeded extends ArithmeticException {
        private static final long serialVersionUID = 1;

        public Exceeded() {
            super(TOO_LARGE.message());
        }
    }

    private NumberSize() {}

    /** With one short operand, every operation takes linear time and is allowed. */
    public static boolean fit(Rational left, Rational right, long mostBits) {
        return left.isSmall() || right.isSmall() || bits(left) + bits(right) <= mostBits;
    }

    public static void require(Rational left, Rational right, long mostBits) {
        if (!fit(left, right, mostBits)) {
            throw new Exceeded();
        }
    }

    /** The work to charge for one operation. */
    public static long work(Rational left, Rational right) {
        if (left.isSmall() && right.isSmall()) {
            return 0;
        }
        return (bits(left) + bits(right) + bits(left) * bits(right) / (1 << 12)) / Long.SIZE;
    }

    private static long bits(Rational number) {
        return number.numerator().bitLength() + (long) number.denominator().bitLength();
    }
}
