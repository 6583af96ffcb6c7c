package org.whittle.tactics.internal.arith.polynomials;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.internal.arith.algebra.UnivariatePolynomial;

/**
 * An immutable polynomial with integer coefficients. It is an integer, or a polynomial in its highest variable whose
 * coefficients hold only lower ones. Variables are numbers from 0. {@link PolynomialRing} computes with it.
 */
public final class NestedPolynomial {
    private static final NestedPolynomial[] NO_COEFFICIENTS = {};

    public static final NestedPolynomial ZERO = new NestedPolynomial(BigInteger.ZERO);
    public static final NestedPolynomial ONE = new NestedPolynomial(BigInteger.ONE);

    /** The highest variable; -1 for an integer. */
    public final int variable;

    /** The coefficient of the leading term, which for an integer is itself. */
    public final BigInteger number;

    /** The number of terms. */
    public final int size;

    /** From the constant upwards: none for an integer, and otherwise at least two, of which the last is not zero. */
    final NestedPolynomial[] coefficients;

    private int hash;
    private int @Nullable [] degrees;

    private NestedPolynomial(BigInteger number) {
        this.variable = -1;
        this.number = number;
        this.size = number.signum() == 0 ? 0 : 1;
        this.coefficients = NO_COEFFICIENTS;
    }

    private NestedPolynomial(int variable, NestedPolynomial[] coefficients) {
        this.variable = variable;
        this.number = coefficients[coefficients.length - 1].number;
        this.coefficients = coefficients;
        int terms = 0;
        for (NestedPolynomial coefficient : coefficients) {
            terms += coefficient.size;
        }
        this.size = terms;
    }

    public static NestedPolynomial of(BigInteger number) {
        return number.signum() == 0 ? ZERO : new NestedPolynomial(number);
    }

    /** The coefficients, from the constant upwards, hold only lower variables. The array may be kept. */
    public static NestedPolynomial of(int variable, NestedPolynomial... coefficients) {
        int length = coefficients.length;
        while (length > 0 && coefficients[length - 1].isZero()) {
            length--;
        }
        if (length < 2) {
            return length == 0 ? ZERO : coefficients[0];
        }
        return new NestedPolynomial(
                variable, length == coefficients.length ? coefficients : Arrays.copyOf(coefficients, length));
    }

    public static NestedPolynomial of(int variable, UnivariatePolynomial polynomial) {
        NestedPolynomial[] coefficients = new NestedPolynomial[polynomial.degree() + 1];
        for (int i = 0; i < coefficients.length; i++) {
            coefficients[i] = of(polynomial.coefficient(i));
        }
        return of(variable, coefficients);
    }

    public static NestedPolynomial power(int variable, int exponent) {
        NestedPolynomial[] coefficients = new NestedPolynomial[exponent + 1];
        Arrays.fill(coefficients, ZERO);
        coefficients[exponent] = ONE;
        return of(variable, coefficients);
    }

    public boolean isZero() {
        return size == 0;
    }

    public boolean isConstant() {
        return variable < 0;
    }

    /** In the highest variable. */
    public int degree() {
        return Math.max(0, coefficients.length - 1);
    }

    /** Of a power of the highest variable. */
    public NestedPolynomial coefficient(int power) {
        return coefficients[power];
    }

    public NestedPolynomial leading() {
        return coefficients[degree()];
    }

    /** Without the powers of the highest variable above this one. */
    public NestedPolynomial upTo(int power) {
        return power == degree() ? this : of(variable, Arrays.copyOf(coefficients, power + 1));
    }

    public int degreeIn(int other) {
        if (other >= variable) {
            return other == variable ? degree() : 0;
        }
        if (degrees == null) {
            degrees = new int[variable + 1];
            raise(degrees);
        }
        return degrees[other];
    }

    private void raise(int[] highest) {
        if (!isConstant()) {
            highest[variable] = Math.max(highest[variable], degree());
            for (NestedPolynomial coefficient : coefficients) {
                coefficient.raise(highest);
            }
        }
    }

    /** The variables that occur, in ascending order. */
    public int[] variables() {
        int[] found = new int[variable + 1];
        int count = 0;
        for (int other = 0; other <= variable; other++) {
            if (degreeIn(other) > 0) {
                found[count++] = other;
            }
        }
        return Arrays.copyOf(found, count);
    }

    public int totalDegree() {
        int total = 0;
        for (int i = 0; i < coefficients.length; i++) {
            total = coefficients[i].isZero() ? total : Math.max(total, i + coefficients[i].totalDegree());
        }
        return total;
    }

    /** The sum of the magnitudes of all integer coefficients. */
    public BigInteger length() {
        BigInteger length = isConstant() ? number.abs() : BigInteger.ZERO;
        for (NestedPolynomial coefficient : coefficients) {
            length = length.add(coefficient.length());
        }
        return length;
    }

    /** Null if it has a second variable. */
    public @Nullable UnivariatePolynomial asUnivariate() {
        BigInteger[] numbers = new BigInteger[coefficients.length];
        for (int i = 0; i < numbers.length; i++) {
            if (!coefficients[i].isConstant()) {
                return null;
            }
            numbers[i] = coefficients[i].number;
        }
        return isConstant() ? UnivariatePolynomial.of(number) : UnivariatePolynomial.of(numbers);
    }

    /** Whether this is the cheaper one to take resultants with. Both have the same highest variable. */
    public boolean isSimplerThan(NestedPolynomial other) {
        return degree() != other.degree() ? degree() < other.degree() : size < other.size;
    }

    @Override
    public boolean equals(Object other) {
        return this == other
                || (other instanceof NestedPolynomial that
                        && variable == that.variable
                        && size == that.size
                        && number.equals(that.number)
                        && Arrays.equals(coefficients, that.coefficients));
    }

    @Override
    public int hashCode() {
        if (hash == 0) {
            hash = isConstant() ? number.hashCode() : (Arrays.hashCode(coefficients) + variable) * 0x9E3779B1;
        }
        return hash;
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(" + ", "(", ")");
        for (int i = coefficients.length - 1; i >= 0; i--) {
            if (!coefficients[i].isZero()) {
                text.add(coefficients[i] + (i == 0 ? "" : " x" + variable + "^" + i));
            }
        }
        return isConstant() ? number.toString() : text.toString();
    }
}
