package org.whittle.tactics.internal.arith.polynomials;

import java.math.BigInteger;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.internal.arith.algebra.IntegerWork;
import org.whittle.terms.internal.arith.algebra.UnivariatePolynomial;

/**
 * Puts integers for all variables but the highest, so that what is known about one variable can be used for several.
 * Small integers give a cheap test. Powers of two that are far apart keep all terms as digits of one number, so a divisor
 * of the image can be read back as a guess at a divisor of the polynomial.
 */
final class UnivariateImage {
    private static final int SMALL_POINTS_BELOW = 1 << 12;

    private final PolynomialRing ring;
    private final BigInteger[] point;

    private UnivariateImage(PolynomialRing ring, BigInteger[] point) {
        this.ring = ring;
        this.point = point;
    }

    /** Each attempt has other integers. */
    static UnivariateImage small(PolynomialRing ring, int variable, int attempt) {
        SplittableRandom random = new SplittableRandom(attempt);
        BigInteger[] point = new BigInteger[variable];
        for (int i = 0; i < variable; i++) {
            point[i] = BigInteger.valueOf(random.nextInt(2, SMALL_POINTS_BELOW));
        }
        return new UnivariateImage(ring, point);
    }

    /** An image from which the divisors of this polynomial can mostly be read; null if its numbers would be too long. */
    static @Nullable UnivariateImage packing(PolynomialRing ring, NestedPolynomial polynomial, int mostBits) {
        long bits = polynomial.length().bitLength() + polynomial.totalDegree() + 4L;
        BigInteger[] point = new BigInteger[polynomial.variable];
        for (int i = 0; i < point.length; i++) {
            long next = bits * (polynomial.degreeIn(i) + 1);
            if (next > mostBits) {
                return null;
            }
            point[i] = BigInteger.ONE.shiftLeft((int) bits);
            bits = next;
        }
        return new UnivariateImage(ring, point);
    }

    UnivariatePolynomial of(NestedPolynomial polynomial) {
        BigInteger[] coefficients = new BigInteger[polynomial.degree() + 1];
        for (int i = 0; i < coefficients.length; i++) {
            coefficients[i] = valueOf(polynomial.coefficient(i));
        }
        return UnivariatePolynomial.of(coefficients);
    }

    private BigInteger valueOf(NestedPolynomial polynomial) {
        if (polynomial.isConstant()) {
            return polynomial.number;
        }
        BigInteger value = BigInteger.ZERO;
        for (int i = polynomial.degree(); i >= 0; i--) {
            value = IntegerWork.product(value, point[polynomial.variable], ring.budget())
                    .add(valueOf(polynomial.coefficient(i)));
        }
        return value;
    }

    /**
     * Reads back a primitive divisor of the image of a polynomial. If it is the image of a divisor, the result is likely
     * to be that divisor, multiplied so that it has the polynomial's leading coefficient.
     */
    NestedPolynomial guess(UnivariatePolynomial divisor, NestedPolynomial whole) {
        BigInteger scale =
                IntegerWork.quotientAndRemainder(valueOf(whole.leading()), divisor.leading(), ring.budget())[0];
        NestedPolynomial[] coefficients = new NestedPolynomial[divisor.degree() + 1];
        for (int i = 0; i < coefficients.length; i++) {
            BigInteger packed = IntegerWork.product(divisor.coefficient(i), scale, ring.budget());
            coefficients[i] = unpacked(packed, point.length - 1, whole);
        }
        return NestedPolynomial.of(whole.variable, coefficients);
    }

    private NestedPolynomial unpacked(BigInteger packed, int variable, NestedPolynomial whole) {
        if (variable < 0 || packed.signum() == 0) {
            return NestedPolynomial.of(packed);
        }
        NestedPolynomial[] digits = new NestedPolynomial[whole.degreeIn(variable) + 1];
        BigInteger rest = packed;
        for (int i = 0; i < digits.length; i++) {
            BigInteger digit =
                    i == digits.length - 1 ? rest : IntegerWork.balanced(rest, point[variable], ring.budget());
            digits[i] = unpacked(digit, variable - 1, whole);
            rest = rest.subtract(digit).shiftRight(point[variable].bitLength() - 1);
        }
        return NestedPolynomial.of(variable, digits);
    }
}
