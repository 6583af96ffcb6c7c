package org.whittle.terms.model;

import io.vavr.collection.IndexedSeq;
import java.math.BigInteger;
import org.whittle.terms.Rational;

/**
 * An algebraic number that is no fraction, such as the square root of 2. It prints as {@code (root-obj (+ (^ x 2) (- 2))
 * 2)}: a polynomial, and the number's place among its real roots.
 */
public interface IrrationalValue extends RealValue {
    /**
     * The coefficients of the minimal polynomial, from the constant upwards. They are coprime, and the last is positive.
     */
    IndexedSeq<BigInteger> polynomial();

    /** The number's place among the real roots of its polynomial, from 1 for the least. */
    int index();

    /** The lower end of an interval in which the polynomial has no other root. */
    Rational lowerBound();

    /** The upper end of that interval. */
    Rational upperBound();
}
