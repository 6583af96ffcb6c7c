package org.whittle.terms.model;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.whittle.terms.Rational;
import org.whittle.terms.internal.arith.RootObjects;

/** A point on the real line: a {@link NumberValue} or an {@link IrrationalValue}. */
public interface RealValue extends ScalarValue {
    /**
     * A real root of a polynomial, as a value of sort {@code Real}.
     *
     * @param coefficients from the constant upwards
     * @param index the root's place among the different real roots, from 1 for the least
     * @throws org.whittle.terms.SortException if there is no such root, or the polynomial is too large to factor
     */
    static RealValue root(List<BigInteger> coefficients, int index) {
        return RootObjects.root(coefficients, index);
    }

    boolean isRational();

    /**
     * The number as a fraction.
     *
     * @throws ArithmeticException if it is irrational
     */
    Rational rational();

    /**
     * The number, cut off after this many decimal places.
     *
     * @throws IllegalArgumentException if their count is negative
     */
    BigDecimal decimal(int places);
}
