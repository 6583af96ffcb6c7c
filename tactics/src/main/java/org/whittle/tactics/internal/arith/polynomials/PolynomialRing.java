package org.whittle.tactics.internal.arith.polynomials;

import static org.whittle.tactics.internal.arith.polynomials.NestedPolynomial.ONE;
import static org.whittle.tactics.internal.arith.polynomials.NestedPolynomial.ZERO;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Budget;
import org.whittle.terms.internal.NumberSize;
import org.whittle.terms.internal.arith.algebra.IntegerWork;

/** The arithmetic of {@link NestedPolynomial}s. Every operation spends, and so may throw {@link Budget.Exhausted}. */
public final class PolynomialRing {
    private static final NestedPolynomial MINUS_ONE = NestedPolynomial.of(BigInteger.ONE.negate());

    private Budget budget;

    public PolynomialRing(Budget budget) {
        this.budget = budget;
    }

    public Budget budget() {
        return budget;
    }

    public void spendFrom(Budget next) {
        budget = next;
    }

    /** Lets an attempt spend a part of the budget. Null if it takes more work, or numbers that are too long. */
    public <T> @Nullable T within(long work, Supplier<@Nullable T> attempt) {
        Budget whole = budget;
        Budget part = whole.limitedTo(work);
        budget = part;
        try {
            return attempt.get();
        } catch (NumberSize.Exceeded tooLarge) {
            return null;
        } catch (Budget.Exhausted exhausted) {
            if (exhausted.budget() != part) {
                throw exhausted;
            }
            return null;
        } finally {
            budget = whole;
        }
    }

    public NestedPolynomial add(NestedPolynomial left, NestedPolynomial right) {
        if (left.isZero() || right.isZero()) {
            return left.isZero() ? right : left;
        }
        if (left.variable < right.variable || (left.variable == right.variable && left.degree() < right.degree())) {
            return add(right, left);
        }
        if (left.isConstant()) {
            return NestedPolynomial.of(IntegerWork.sum(left.number, right.number, budget));
        }
        budget.spend(1 + left.degree() / 8);
        NestedPolynomial[] result = left.coefficients.clone();
        if (left.variable > right.variable) {
            result[0] = add(result[0], right);
        } else {
            for (int i = 0; i <= right.degree(); i++) {
                result[i] = add(result[i], right.coefficients[i]);
            }
        }
        return NestedPolynomial.of(left.variable, result);
    }

    public NestedPolynomial negate(NestedPolynomial polynomial) {
        return multiply(polynomial, MINUS_ONE);
    }

    public NestedPolynomial subtract(NestedPolynomial left, NestedPolynomial right) {
        return add(left, negate(right));
    }

    public NestedPolynomial multiply(NestedPolynomial left, NestedPolynomial right) {
        if (left.variable < right.variable) {
            return multiply(right, left);
        }
        if (left.isZero() || right.isZero() || right.equals(ONE)) {
            return right.isZero() ? ZERO : left;
        }
        if (left.isConstant()) {
            return NestedPolynomial.of(IntegerWork.product(left.number, right.number, budget));
        }
        budget.spend(1 + left.degree() * (1L + right.degree()) / 8);
        boolean scaling = left.variable > right.variable;
        NestedPolynomial[] result = zeros(left.degree() + (scaling ? 1 : right.degree() + 1));
        for (int i = 0; i <= left.degree(); i++) {
            if (scaling) {
                result[i] = multiply(left.coefficients[i], right);
            }
            for (int j = 0; !scaling && !left.coefficients[i].isZero() && j <= right.degree(); j++) {
                result[i + j] = add(result[i + j], multiply(left.coefficients[i], right.coefficients[j]));
            }
        }
        return NestedPolynomial.of(left.variable, result);
    }

    public NestedPolynomial power(NestedPolynomial base, int exponent) {
        NestedPolynomial result = ONE;
        for (int bit = Integer.highestOneBit(exponent); bit > 0; bit >>= 1) {
            result = multiply(result, result);
            result = (exponent & bit) == 0 ? result : multiply(base, result);
        }
        return result;
    }

    /** The quotient by a divisor that is known to leave nothing. */
    public NestedPolynomial divide(NestedPolynomial dividend, NestedPolynomial divisor) {
        return Objects.requireNonNull(tryDivide(dividend, divisor), "the division is not exact");
    }

    /** The quotient, if it has integer coefficients and leaves nothing. */
    public @Nullable NestedPolynomial tryDivide(NestedPolynomial dividend, NestedPolynomial divisor) {
        if (dividend.isZero() || divisor.equals(ONE)) {
            return dividend;
        }
        if (dividend.variable < divisor.variable) {
            return null;
        }
        if (dividend.isConstant()) {
            BigInteger[] step = IntegerWork.quotientAndRemainder(dividend.number, divisor.number, budget);
            return step[1].signum() == 0 ? NestedPolynomial.of(step[0]) : null;
        }
        NestedPolynomial[] by = coefficientsIn(divisor, dividend.variable);
        int degree = by.length - 1;
        NestedPolynomial[] rest = dividend.coefficients.clone();
        NestedPolynomial[] quotient = zeros(Math.max(0, rest.length - degree));
        for (int i = quotient.length - 1; i >= 0; i--) {
            NestedPolynomial step = tryDivide(rest[i + degree], by[degree]);
            if (step == null) {
                return null;
            }
            quotient[i] = step;
            rest[i + degree] = ZERO;
            NestedPolynomial opposite = degree == 0 ? ZERO : negate(step);
            for (int j = 0; j < degree; j++) {
                rest[i + j] = add(rest[i + j], multiply(opposite, by[j]));
            }
        }
        return NestedPolynomial.of(dividend.variable, rest).isZero()
                ? NestedPolynomial.of(dividend.variable, quotient)
                : null;
    }

    /**
     * The remainder of the dividend, times the divisor's leading coefficient to the power of one more than the difference
     * of their degrees. Both have the same highest variable.
     */
    public NestedPolynomial pseudoRemainder(NestedPolynomial dividend, NestedPolynomial divisor) {
        NestedPolynomial[] rest = dividend.coefficients.clone();
        for (int top = dividend.degree(); top >= divisor.degree(); top--) {
            NestedPolynomial opposite = negate(rest[top]);
            rest[top] = ZERO;
            for (int i = 0; i < top; i++) {
                int below = i - top + divisor.degree();
                NestedPolynomial scaled = multiply(rest[i], divisor.leading());
                rest[i] = below < 0 ? scaled : add(scaled, multiply(opposite, divisor.coefficients[below]));
            }
        }
        return NestedPolynomial.of(dividend.variable, rest);
    }

    /**
     * A multiple of the dividend by a power of the divisor's leading coefficient, less a multiple of the divisor, that has a
     * lower degree in the divisor's highest variable.
     */
    public NestedPolynomial reduce(NestedPolynomial dividend, NestedPolynomial divisor) {
        int excess = dividend.degreeIn(divisor.variable) - divisor.degree();
        return excess < 0 ? dividend : reduce(dividend, divisor, excess + 1);
    }

    private NestedPolynomial reduce(NestedPolynomial dividend, NestedPolynomial divisor, int steps) {
        if (dividend.variable > divisor.variable) {
            return map(dividend, part -> reduce(part, divisor, steps));
        }
        int taken = Math.max(0, dividend.degreeIn(divisor.variable) - divisor.degree() + 1);
        NestedPolynomial remainder = taken == 0 ? dividend : pseudoRemainder(dividend, divisor);
        return remainder.isZero() ? ZERO : multiply(remainder, power(divisor.leading(), steps - taken));
    }

    /** The multiple with coprime integer coefficients of which the leading one is positive. */
    public NestedPolynomial primitive(NestedPolynomial polynomial) {
        BigInteger content = integerContent(polynomial, polynomial.number.abs());
        return divide(polynomial, NestedPolynomial.of(polynomial.number.signum() < 0 ? content.negate() : content));
    }

    private BigInteger integerContent(NestedPolynomial polynomial, BigInteger known) {
        BigInteger content = known;
        for (int i = 0; i < polynomial.coefficients.length && !content.equals(BigInteger.ONE); i++) {
            content = integerContent(polynomial.coefficients[i], content);
        }
        return polynomial.isConstant() ? IntegerWork.gcd(known, polynomial.number, budget) : content;
    }

    public NestedPolynomial derivative(NestedPolynomial polynomial, int variable) {
        if (polynomial.variable != variable) {
            return polynomial.variable < variable ? ZERO : map(polynomial, part -> derivative(part, variable));
        }
        NestedPolynomial[] result = new NestedPolynomial[polynomial.degree()];
        for (int i = 1; i <= result.length; i++) {
            result[i - 1] = multiply(polynomial.coefficients[i], NestedPolynomial.of(BigInteger.valueOf(i)));
        }
        return NestedPolynomial.of(variable, result);
    }

    /** The coefficients of the powers of any variable, from the constant upwards. */
    public NestedPolynomial[] coefficientsIn(NestedPolynomial polynomial, int variable) {
        NestedPolynomial[] result = new NestedPolynomial[polynomial.degreeIn(variable) + 1];
        for (int i = 0; i < result.length; i++) {
            result[i] = coefficientIn(polynomial, variable, i);
        }
        return result;
    }

    private NestedPolynomial coefficientIn(NestedPolynomial polynomial, int variable, int power) {
        if (polynomial.variable < variable) {
            return power == 0 ? polynomial : ZERO;
        }
        if (polynomial.variable == variable) {
            return power <= polynomial.degree() ? polynomial.coefficients[power] : ZERO;
        }
        return map(polynomial, part -> coefficientIn(part, variable, power));
    }

    /** Puts a fraction for the variable, and multiplies by the denominator to the power of the degree in it. */
    public NestedPolynomial substitute(
            NestedPolynomial polynomial, int variable, NestedPolynomial numerator, BigInteger denominator) {
        NestedPolynomial[] parts = coefficientsIn(polynomial, variable);
        NestedPolynomial result = parts[parts.length - 1];
        BigInteger scale = BigInteger.ONE;
        for (int i = parts.length - 2; i >= 0; i--) {
            scale = IntegerWork.product(scale, denominator, budget);
            result = add(multiply(result, numerator), multiply(parts[i], NestedPolynomial.of(scale)));
        }
        return result;
    }

    /** Gives each variable the number that stands at its position. */
    public NestedPolynomial rename(NestedPolynomial polynomial, int[] names) {
        NestedPolynomial result = polynomial.isConstant() ? polynomial : ZERO;
        for (int i = 0; i < polynomial.coefficients.length; i++) {
            if (!polynomial.coefficients[i].isZero()) {
                NestedPolynomial power = NestedPolynomial.power(names[polynomial.variable], i);
                result = add(result, multiply(rename(polynomial.coefficients[i], names), power));
            }
        }
        return result;
    }

    private NestedPolynomial map(NestedPolynomial polynomial, UnaryOperator<NestedPolynomial> change) {
        budget.spend(1 + polynomial.degree() / 2);
        NestedPolynomial[] result = new NestedPolynomial[polynomial.coefficients.length];
        for (int i = 0; i < result.length; i++) {
            result[i] = change.apply(polynomial.coefficients[i]);
        }
        return NestedPolynomial.of(polynomial.variable, result);
    }

    private static NestedPolynomial[] zeros(int count) {
        NestedPolynomial[] zeros = new NestedPolynomial[count];
        Arrays.fill(zeros, ZERO);
        return zeros;
    }
}
