package org.whittle.tactics.internal.arith.polynomials;

import static org.whittle.tactics.internal.arith.polynomials.NestedPolynomial.ONE;
import static org.whittle.tactics.internal.arith.polynomials.NestedPolynomial.ZERO;

import java.util.Arrays;
import java.util.Comparator;
import org.whittle.terms.internal.arith.algebra.UnivariateGcd;
import org.whittle.terms.internal.arith.algebra.UnivariatePolynomial;

/** Greatest common divisors, which are all {@linkplain PolynomialRing#primitive primitive}. */
public final class CommonDivisors {
    /** Past this, the divisors of the packed integers cost more than a remainder sequence. */
    private static final int MOST_PACKED_BITS = 30_000;

    private final PolynomialRing ring;

    public CommonDivisors(PolynomialRing ring) {
        this.ring = ring;
    }

    public NestedPolynomial gcd(NestedPolynomial left, NestedPolynomial right) {
        if (left.isZero() || right.isZero()) {
            return ring.primitive(left.isZero() ? right : left);
        }
        if (left.isConstant() || right.isConstant()) {
            return ONE;
        }
        ring.budget().spend(left.size + right.size);
        for (int variable = Math.max(left.variable, right.variable); variable >= 0; variable--) {
            boolean inLeft = left.degreeIn(variable) > 0;
            if (inLeft != right.degreeIn(variable) > 0) {
                return inLeft ? withCoefficients(right, left, variable) : withCoefficients(left, right, variable);
            }
        }
        return right.isSimplerThan(left) ? ofAlike(left, right) : ofAlike(right, left);
    }

    /** The greatest divisor in which the variable does not occur. */
    NestedPolynomial content(NestedPolynomial polynomial, int variable) {
        return withCoefficients(ZERO, polynomial, variable);
    }

    /** Without its content in the highest variable. */
    NestedPolynomial primitivePart(NestedPolynomial polynomial) {
        return ring.primitive(ring.divide(polynomial, content(polynomial, polynomial.variable)));
    }

    private NestedPolynomial withCoefficients(NestedPolynomial first, NestedPolynomial polynomial, int variable) {
        NestedPolynomial[] coefficients = ring.coefficientsIn(polynomial, variable);
        Arrays.sort(coefficients, Comparator.comparingInt(coefficient -> coefficient.size));
        NestedPolynomial common = first;
        for (NestedPolynomial coefficient : coefficients) {
            common = gcd(common, coefficient);
        }
        return common;
    }

    /** Both have the same variables. */
    private NestedPolynomial ofAlike(NestedPolynomial larger, NestedPolynomial smaller) {
        int variable = smaller.variable;
        UnivariatePolynomial only = smaller.asUnivariate();
        if (only != null) {
            return NestedPolynomial.of(variable, imageGcd(UnivariateImage.small(ring, variable, 0), larger, smaller));
        }
        int mostDegree = degreeBound(larger, smaller);
        if (mostDegree == 0) {
            return withCoefficients(content(smaller, variable), larger, variable);
        }
        NestedPolynomial content = content(smaller, variable);
        NestedPolynomial rest = ring.primitive(ring.divide(smaller, content));
        return ring.multiply(withCoefficients(content, larger, variable), withPrimitive(larger, rest, mostDegree));
    }

    /** An image that keeps a leading coefficient keeps the degree of every common divisor. */
    private int degreeBound(NestedPolynomial left, NestedPolynomial right) {
        for (int attempt = 0; attempt < 4; attempt++) {
            UnivariateImage image = UnivariateImage.small(ring, left.variable, attempt);
            if (image.of(left).degree() == left.degree() && image.of(right).degree() >= 0) {
                return imageGcd(image, left, right).degree();
            }
        }
        return right.degree();
    }

    private UnivariatePolynomial imageGcd(UnivariateImage image, NestedPolynomial left, NestedPolynomial right) {
        return UnivariateGcd.of(image.of(left), image.of(right), ring.budget());
    }

    private NestedPolynomial withPrimitive(NestedPolynomial other, NestedPolynomial primitive, int mostDegree) {
        if (mostDegree == primitive.degree() && ring.tryDivide(other, primitive) != null) {
            return primitive;
        }
        UnivariateImage image = UnivariateImage.packing(ring, primitive, MOST_PACKED_BITS);
        if (image != null && image.of(other).degree() >= 0) {
            NestedPolynomial guess = image.guess(imageGcd(image, other, primitive), primitive);
            if (guess.variable == other.variable && guess.degree() == mostDegree) {
                NestedPolynomial divisor = primitivePart(guess);
                if (ring.tryDivide(primitive, divisor) != null && ring.tryDivide(other, divisor) != null) {
                    return divisor;
                }
            }
        }
        NestedPolynomial multiple = Subresultants.lastRemainder(ring, other, primitive);
        return multiple.variable == other.variable ? primitivePart(multiple) : ONE;
    }
}
