package org.whittle.terms.internal.arith.algebra;

import static org.whittle.terms.internal.arith.algebra.IntegerWork.product;
import static org.whittle.terms.internal.arith.algebra.IntegerWork.quotientAndRemainder;
import static org.whittle.terms.internal.arith.algebra.IntegerWork.sum;

import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Budget;

/** An immutable polynomial in one variable with integer coefficients. */
public final class UnivariatePolynomial {
    static final UnivariatePolynomial ONE = of(BigInteger.ONE);

    /** From the constant upwards. The last is not zero. */
    private final BigInteger[] coefficients;

    private UnivariatePolynomial(BigInteger[] coefficients) {
        this.coefficients = coefficients;
    }

    /** From the constant upwards. The array may be kept. */
    public static UnivariatePolynomial of(BigInteger... coefficients) {
        int length = coefficients.length;
        while (length > 0 && coefficients[length - 1].signum() == 0) {
            length--;
        }
        return new UnivariatePolynomial(
                length == coefficients.length ? coefficients : Arrays.copyOf(coefficients, length));
    }

    /** -1 for the zero polynomial. */
    public int degree() {
        return coefficients.length - 1;
    }

    public BigInteger coefficient(int power) {
        return power < coefficients.length ? coefficients[power] : BigInteger.ZERO;
    }

    public BigInteger leading() {
        return coefficients[degree()];
    }

    /** An upper bound on the binary logarithm of the sum of the coefficients' magnitudes. */
    public int lengthBits() {
        BigInteger length = BigInteger.ZERO;
        for (BigInteger coefficient : coefficients) {
            length = length.add(coefficient.abs());
        }
        return length.bitLength();
    }

    /** Every complex root is smaller in magnitude than 2 to this power, which is positive (Fujiwara's bound). */
    int rootBits() {
        int bits = 0;
        int top = leading().abs().bitLength();
        for (int i = 0; i < degree(); i++) {
            int excess = coefficients[i].abs().bitLength() - top + 1;
            bits = Math.max(bits, (excess + degree() - i - 1) / (degree() - i));
        }
        return bits + 1;
    }

    public UnivariatePolynomial plus(UnivariatePolynomial other, Budget budget) {
        BigInteger[] result = new BigInteger[Math.max(coefficients.length, other.coefficients.length)];
        for (int i = 0; i < result.length; i++) {
            result[i] = sum(coefficient(i), other.coefficient(i), budget);
        }
        return of(result);
    }

    public UnivariatePolynomial minus(UnivariatePolynomial other, Budget budget) {
        return plus(other.times(BigInteger.ONE.negate(), budget), budget);
    }

    public UnivariatePolynomial times(BigInteger factor, Budget budget) {
        BigInteger[] result = new BigInteger[coefficients.length];
        for (int i = 0; i < result.length; i++) {
            result[i] = product(coefficients[i], factor, budget);
        }
        return of(result);
    }

    public UnivariatePolynomial times(UnivariatePolynomial other, Budget budget) {
        BigInteger[] result = new BigInteger[coefficients.length + other.coefficients.length];
        Arrays.fill(result, BigInteger.ZERO);
        for (int i = 0; i < coefficients.length; i++) {
            for (int j = 0; coefficients[i].signum() != 0 && j < other.coefficients.length; j++) {
                result[i + j] = result[i + j].add(product(coefficients[i], other.coefficients[j], budget));
            }
        }
        return of(result);
    }

    /** The quotient, if it has integer coefficients and leaves nothing. */
    public @Nullable UnivariatePolynomial dividedBy(UnivariatePolynomial divisor, Budget budget) {
        BigInteger[] rest = coefficients.clone();
        BigInteger[] quotient = new BigInteger[Math.max(0, degree() - divisor.degree() + 1)];
        for (int i = quotient.length - 1; i >= 0; i--) {
            BigInteger[] step = quotientAndRemainder(rest[i + divisor.degree()], divisor.leading(), budget);
            if (step[1].signum() != 0) {
                return null;
            }
            quotient[i] = step[0];
            for (int j = 0; j <= divisor.degree(); j++) {
                rest[i + j] = rest[i + j].subtract(product(step[0], divisor.coefficients[j], budget));
            }
        }
        return of(rest).degree() < 0 ? of(quotient) : null;
    }

    UnivariatePolynomial derivative() {
        BigInteger[] result = new BigInteger[Math.max(0, degree())];
        for (int i = 0; i < result.length; i++) {
            result[i] = coefficients[i + 1].multiply(BigInteger.valueOf(i + 1L));
        }
        return of(result);
    }

    /** The multiple with coprime coefficients of which the leading one is positive. */
    public UnivariatePolynomial primitive(Budget budget) {
        if (degree() < 0) {
            return this;
        }
        BigInteger content = leading().abs();
        for (int i = 0; i < degree() && !content.equals(BigInteger.ONE); i++) {
            content = IntegerWork.gcd(content, coefficients[i], budget);
        }
        BigInteger divisor = leading().signum() < 0 ? content.negate() : content;
        if (divisor.equals(BigInteger.ONE)) {
            return this;
        }
        BigInteger[] result = new BigInteger[coefficients.length];
        for (int i = 0; i < result.length; i++) {
            result[i] = quotientAndRemainder(coefficients[i], divisor, budget)[0];
        }
        return of(result);
    }

    /** The polynomial whose roots are the reciprocals. */
    UnivariatePolynomial reversed() {
        BigInteger[] result = new BigInteger[coefficients.length];
        for (int i = 0; i < result.length; i++) {
            result[i] = coefficients[degree() - i];
        }
        return of(result);
    }

    /** A polynomial whose roots are these times a fraction that is not zero. */
    UnivariatePolynomial withRootsTimes(BigInteger numerator, BigInteger denominator, Budget budget) {
        BigInteger[] result = coefficients.clone();
        BigInteger rising = BigInteger.ONE;
        BigInteger falling = BigInteger.ONE;
        for (int i = 1; i < result.length; i++) {
            rising = product(rising, denominator, budget);
            falling = product(falling, numerator, budget);
            result[i] = product(result[i], rising, budget);
            result[degree() - i] = product(result[degree() - i], falling, budget);
        }
        return of(result);
    }

    /** The polynomial whose roots are these less the amount. */
    UnivariatePolynomial withRootsLess(BigInteger amount, Budget budget) {
        BigInteger[] result = coefficients.clone();
        boolean unit = amount.equals(BigInteger.ONE);
        for (int i = 0; i < degree(); i++) {
            for (int j = degree() - 1; j >= i; j--) {
                result[j] = sum(result[j], unit ? result[j + 1] : product(result[j + 1], amount, budget), budget);
            }
        }
        return of(result);
    }

    /** The value at a number of units of {@code 2^-bits}, times a power of two that depends on the bits alone. */
    BigInteger scaledValueAtBinary(BigInteger numerator, int bits, Budget budget) {
        BigInteger point = bits < 0 ? numerator.shiftLeft(-bits) : numerator;
        BigInteger value = leading();
        for (int i = degree() - 1; i >= 0; i--) {
            value = product(value, point, budget).add(coefficients[i].shiftLeft(Math.max(0, bits) * (degree() - i)));
        }
        return value;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof UnivariatePolynomial that && Arrays.equals(coefficients, that.coefficients);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(coefficients);
    }

    /** In SMT-LIB syntax over {@code x}, as Z3 writes it. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        int summands = 0;
        for (int i = degree(); i >= 0; i--) {
            if (coefficients[i].signum() != 0) {
                text.append(summands++ == 0 ? "" : " ").append(summand(coefficients[i], i));
            }
        }
        return summands == 0 ? "0" : summands == 1 ? text.toString() : "(+ " + text + ")";
    }

    private static String summand(BigInteger coefficient, int exponent) {
        String number = coefficient.signum() < 0 ? "(- " + coefficient.negate() + ")" : coefficient.toString();
        String power = exponent == 1 ? "x" : "(^ x " + exponent + ")";
        return exponent == 0 ? number : coefficient.equals(BigInteger.ONE) ? power : "(* " + number + " " + power + ")";
    }
}
