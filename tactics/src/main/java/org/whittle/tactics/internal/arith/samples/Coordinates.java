package org.whittle.tactics.internal.arith.samples;

import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.whittle.tactics.internal.arith.polynomials.NestedPolynomial;
import org.whittle.tactics.internal.arith.polynomials.PolynomialRing;
import org.whittle.tactics.internal.arith.polynomials.Subresultants;
import org.whittle.terms.Rational;
import org.whittle.terms.internal.NumberSize;
import org.whittle.terms.internal.arith.algebra.Enclosure;
import org.whittle.terms.internal.arith.algebra.IntegerWork;
import org.whittle.terms.internal.arith.algebra.RealAlgebraic;

/**
 * Algebraic values for the variables from 1 upwards, and the exact signs of polynomials there.
 *
 * <p>A sign comes from ever closer approximations. To know when to stop and say zero, there is Liouville's inequality:
 * in a field of degree {@code D}, a value that is not zero has a magnitude of at least {@code 2^-(D h)}, where the height
 * {@code h} is at most the logarithm of the polynomial's length plus each coordinate's height times its degree there.
 */
final class Coordinates {
    private static final int FIRST_BITS = 48;

    /** Few values that are not zero are smaller than this precision shows, so only then is zero worth proving. */
    private static final int BITS_BEFORE_PROOF = 192;

    /** One product of such numbers takes about a tenth of a second, and cannot be stopped. */
    private static final int MOST_BITS = 1 << 21;

    final RealAlgebraic[] values;

    /**
     * For an irrational coordinate, a polynomial of which it is a root, if one is known. Its lower variables are
     * irrational, and its leading coefficient is not zero at them.
     */
    final @Nullable NestedPolynomial[] definitions;

    private final PolynomialRing ring;

    Coordinates(PolynomialRing ring, int variables) {
        this.ring = ring;
        this.values = new RealAlgebraic[variables + 1];
        this.definitions = new NestedPolynomial[variables + 1];
        Arrays.fill(values, RealAlgebraic.of(Rational.ZERO));
    }

    void assign(int variable, RealAlgebraic value, @Nullable NestedPolynomial vanishing) {
        values[variable] = value;
        definitions[variable] = vanishing;
        for (int lower = 1; lower < variable && !value.isRational(); lower++) {
            NestedPolynomial relation =
                    values[lower].degree() == value.degree() ? linearRelation(lower, variable) : null;
            if (relation != null) {
                definitions[variable] = relation;
                return;
            }
        }
    }

    /**
     * A line through two irrational coordinates, if they are equal or lie in one quadratic field. Each one found halves the
     * degree of what is computed above them, and geometry is full of them.
     */
    private @Nullable NestedPolynomial linearRelation(int lower, int higher) {
        ring.budget().spend(4);
        if (values[lower].equals(values[higher])) {
            return ring.subtract(NestedPolynomial.power(higher, 1), NestedPolynomial.power(lower, 1));
        }
        if (values[lower].degree() != 2) {
            return null;
        }
        BigInteger below = discriminantOf(lower);
        BigInteger product = IntegerWork.product(below, discriminantOf(higher), ring.budget());
        BigInteger root = IntegerWork.squareRoot(product, ring.budget());
        return root.multiply(root).equals(product)
                ? ring.primitive(ring.subtract(
                        ring.multiply(rootOfDiscriminant(higher), NestedPolynomial.of(below)),
                        ring.multiply(rootOfDiscriminant(lower), NestedPolynomial.of(root))))
                : null;
    }

    private BigInteger discriminantOf(int quadratic) {
        return Subresultants.discriminant(ring, minimalPolynomial(quadratic))
                .number
                .abs();
    }

    /** A quadratic's derivative at its greater root is the square root of its discriminant. */
    private NestedPolynomial rootOfDiscriminant(int quadratic) {
        NestedPolynomial slope = ring.derivative(minimalPolynomial(quadratic), quadratic);
        return values[quadratic].index() == 2 ? slope : ring.negate(slope);
    }

    /** The polynomial, times something that is not zero at the coordinates, with low degrees in the variables from 1. */
    NestedPolynomial reduced(NestedPolynomial polynomial) {
        NestedPolynomial rest = polynomial;
        for (int variable = polynomial.variable; variable > 0; variable--) {
            rest = rest.degreeIn(variable) == 0 ? rest : ring.reduce(rest, lowestPolynomial(variable));
        }
        return rest.isZero() ? rest : ring.primitive(rest);
    }

    /** A positive multiple of the polynomial, with the rational values put for the variables up to this one. */
    NestedPolynomial specialised(NestedPolynomial polynomial, int last) {
        NestedPolynomial result = polynomial;
        ring.budget().spend(polynomial.size + polynomial.variable / 8 + 1);
        for (int variable = Math.min(last, polynomial.variable); variable > 0; variable--) {
            if (values[variable].isRational() && polynomial.degreeIn(variable) > 0) {
                Rational value = values[variable].rational();
                result = ring.substitute(result, variable, NestedPolynomial.of(value.numerator()), value.denominator());
            }
        }
        return result;
    }

    NestedPolynomial minimalPolynomial(int variable) {
        return NestedPolynomial.of(variable, values[variable].polynomial());
    }

    /** The definition, if its degree is less than that of the minimal polynomial, and otherwise that. */
    NestedPolynomial lowestPolynomial(int variable) {
        NestedPolynomial definition = definitions[variable];
        return definition != null && definition.degree() < values[variable].degree()
                ? definition
                : minimalPolynomial(variable);
    }

    /**
     * A bound on the degree of the field of the polynomial's variables up to the last.
     *
     * @param stepwise whether by {@link #lowestPolynomial}s, which bring in more variables, or by minimal ones
     */
    double fieldDegree(NestedPolynomial polynomial, int last, boolean stepwise) {
        boolean[] needed = new boolean[last + 1];
        double degree = 1;
        for (int variable = last; variable > 0; variable--) {
            if (needed[variable] || polynomial.degreeIn(variable) > 0) {
                NestedPolynomial step = stepwise ? lowestPolynomial(variable) : minimalPolynomial(variable);
                degree *= step.degree();
                for (int lower : step.variables()) {
                    needed[lower] = true;
                }
            }
        }
        return degree;
    }

    int signOf(NestedPolynomial polynomial) {
        NestedPolynomial rest = specialised(polynomial, polynomial.variable);
        if (rest.isConstant()) {
            return rest.number.signum();
        }
        long zeroBelow = Long.MAX_VALUE;
        for (int bits = FIRST_BITS; bits <= MOST_BITS; bits *= 2) {
            Enclosure value = enclose(rest, bits);
            if (value.signum() != 0 || (zeroBelow != Long.MAX_VALUE && value.isWithin(zeroBelow))) {
                return value.signum();
            }
            if (bits == BITS_BEFORE_PROOF) {
                // Most zeros follow from the polynomials that define the coordinates.
                if (reduced(rest).isZero()) {
                    return 0;
                }
                zeroBelow = liouvilleBits(rest);
            }
        }
        throw new NumberSize.Exceeded();
    }

    private Enclosure enclose(NestedPolynomial polynomial, int bits) {
        if (polynomial.isConstant()) {
            return Enclosure.of(polynomial.number, bits);
        }
        Enclosure point = values[polynomial.variable].enclosure(bits, ring.budget());
        Enclosure value = enclose(polynomial.leading(), bits);
        for (int i = polynomial.degree() - 1; i >= 0; i--) {
            value = value.times(point, ring.budget()).plus(enclose(polynomial.coefficient(i), bits));
        }
        return value;
    }

    private long liouvilleBits(NestedPolynomial polynomial) {
        double height = polynomial.length().bitLength();
        for (int variable : polynomial.variables()) {
            RealAlgebraic value = values[variable];
            height +=
                    (double) polynomial.degreeIn(variable) * value.polynomial().lengthBits() / value.degree();
        }
        int last = polynomial.variable;
        double degree = Math.min(fieldDegree(polynomial, last, true), fieldDegree(polynomial, last, false));
        return (long) (degree * (height + 1));
    }
}
