package org.whittle.tactics.internal.arith.polynomials;

import java.math.BigInteger;

/**
 * Euclid's algorithm on two polynomials with the same highest variable. Each remainder is divided by a factor that it is
 * known to have, which keeps the coefficients no larger than determinants of the inputs' (Collins, Brown and Traub).
 */
public final class Subresultants {
    private final PolynomialRing ring;
    private final int variable;
    private NestedPolynomial previous;
    private NestedPolynomial last;
    private NestedPolynomial scale = NestedPolynomial.ONE;

    private Subresultants(PolynomialRing ring, NestedPolynomial left, NestedPolynomial right) {
        this.ring = ring;
        this.variable = left.variable;
        this.previous = left.degree() < right.degree() ? right : left;
        this.last = left.degree() < right.degree() ? left : right;
        NestedPolynomial leading = NestedPolynomial.ONE;
        while (last.variable == variable) {
            int drop = previous.degree() - last.degree();
            NestedPolynomial remainder = ring.pseudoRemainder(previous, last);
            previous = last;
            last = ring.divide(remainder, ring.multiply(leading, ring.power(scale, drop)));
            leading = previous.leading();
            if (last.variable == variable || previous.degree() > 1) {
                scale = rescaled(leading, drop);
            }
        }
    }

    /** The resultant, or its negative. It is zero where the two have a common root or both leading coefficients vanish. */
    public static NestedPolynomial resultant(PolynomialRing ring, NestedPolynomial left, NestedPolynomial right) {
        Subresultants sequence = new Subresultants(ring, left, right);
        return sequence.rescaled(sequence.last, sequence.previous.degree());
    }

    /** The discriminant, or its negative. */
    public static NestedPolynomial discriminant(PolynomialRing ring, NestedPolynomial polynomial) {
        if (polynomial.degree() == 1) {
            return NestedPolynomial.ONE;
        }
        if (polynomial.degree() == 2) {
            NestedPolynomial outer = ring.multiply(polynomial.leading(), polynomial.coefficient(0));
            return ring.add(
                    ring.power(polynomial.coefficient(1), 2),
                    ring.multiply(outer, NestedPolynomial.of(BigInteger.valueOf(-4))));
        }
        NestedPolynomial derivative = ring.derivative(polynomial, polynomial.variable);
        return ring.divide(resultant(ring, polynomial, derivative), polynomial.leading());
    }

    /** The greatest common divisor, times a polynomial in the lower variables. */
    static NestedPolynomial lastRemainder(PolynomialRing ring, NestedPolynomial left, NestedPolynomial right) {
        Subresultants sequence = new Subresultants(ring, left, right);
        return sequence.last.isZero() ? sequence.previous : sequence.last;
    }

    /** The base to the exponent, divided by the scale to one less. Every step's division is exact, as Lazard showed. */
    private NestedPolynomial rescaled(NestedPolynomial base, int exponent) {
        NestedPolynomial result = exponent == 0 ? scale : base;
        for (int i = 1; i < exponent; i++) {
            result = ring.divide(ring.multiply(result, base), scale);
        }
        return result;
    }
}
