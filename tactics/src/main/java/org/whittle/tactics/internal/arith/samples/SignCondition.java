package org.whittle.tactics.internal.arith.samples;

import java.util.BitSet;
import java.util.function.IntPredicate;
import org.whittle.tactics.internal.arith.polynomials.NestedPolynomial;

/**
 * Says that a polynomial has one of some signs.
 *
 * @param signs a union of {@link #NEGATIVE}, {@link #ZERO} and {@link #POSITIVE}
 * @param premises the numbers of the inputs from which it follows; not changed by anyone
 */
public record SignCondition(NestedPolynomial polynomial, int signs, BitSet premises) {
    public static final int NEGATIVE = 1;
    public static final int ZERO = 2;
    public static final int POSITIVE = 4;

    /** The test is given -1, 0 and 1. */
    public static SignCondition of(NestedPolynomial polynomial, IntPredicate admits, BitSet premises) {
        int signs = (admits.test(-1) ? NEGATIVE : 0) | (admits.test(0) ? ZERO : 0) | (admits.test(1) ? POSITIVE : 0);
        return new SignCondition(polynomial, signs, premises);
    }

    public boolean admits(int sign) {
        return (signs & (1 << (sign + 1))) != 0;
    }

    public boolean isEquation() {
        return signs == ZERO;
    }

    /** The same condition on a polynomial with the same signs. */
    public SignCondition on(NestedPolynomial other) {
        return new SignCondition(other, signs, premises);
    }

    /** The same condition on a polynomial with the opposite signs. */
    public SignCondition onOpposite(NestedPolynomial other) {
        return of(other, sign -> admits(-sign), premises);
    }

    public static BitSet union(BitSet left, BitSet right) {
        BitSet union = (BitSet) left.clone();
        union.or(right);
        return union;
    }
}
