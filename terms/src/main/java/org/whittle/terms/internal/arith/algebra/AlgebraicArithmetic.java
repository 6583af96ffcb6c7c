package org.whittle.terms.internal.arith.algebra;

import static org.whittle.terms.internal.arith.algebra.IntegerWork.product;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.whittle.terms.Budget;
import org.whittle.terms.Rational;
import org.whittle.terms.internal.NumberSize;

/**
 * The field operations on real algebraic numbers. Each finds a polynomial with the result among its roots, and
 * approximates until only one root fits.
 *
 * <p>For two irrational numbers that polynomial has the sums, or products, of all pairs of their conjugates as its
 * roots. The sums of the powers of those roots follow from the same sums for each operand, and Newton's identities turn
 * such sums into coefficients and back. All is scaled to algebraic integers, so no fraction appears.
 */
public final class AlgebraicArithmetic {
    /** Of a polynomial that is factored. Past it an operation throws {@link NumberSize.Exceeded}. */
    public static final int MAX_DEGREE = 1 << 10;

    private final Budget budget;

    public AlgebraicArithmetic(Budget budget) {
        this.budget = budget;
    }

    public RealAlgebraic add(RealAlgebraic left, RealAlgebraic right) {
        if (left.isRational()) {
            return right.isRational() ? RealAlgebraic.of(left.rational().add(right.rational())) : add(right, left);
        }
        if (right.signum() == 0) {
            return left;
        }
        if (!right.isRational()) {
            return among(ofPairs(left.polynomial(), right.polynomial(), true), bits -> left.enclosure(bits, budget)
                    .plus(right.enclosure(bits, budget)));
        }
        BigInteger denominator = right.rational().denominator();
        return rootAt(
                left.polynomial()
                        .withRootsTimes(denominator, BigInteger.ONE, budget)
                        .withRootsLess(right.rational().numerator().negate(), budget)
                        .withRootsTimes(BigInteger.ONE, denominator, budget),
                left.index());
    }

    public RealAlgebraic multiply(RealAlgebraic left, RealAlgebraic right) {
        if (left.isRational()) {
            return right.isRational()
                    ? RealAlgebraic.of(left.rational().multiply(right.rational()))
                    : multiply(right, left);
        }
        if (!right.isRational()) {
            return among(
                    left.equals(right)
                            ? ofSquares(left.polynomial())
                            : ofPairs(left.polynomial(), right.polynomial(), false),
                    bits -> left.enclosure(bits, budget).times(right.enclosure(bits, budget), budget));
        }
        Rational factor = right.rational();
        if (factor.isZero() || factor.isOne()) {
            return factor.isOne() ? left : right;
        }
        return rootAt(
                left.polynomial().withRootsTimes(factor.numerator(), factor.denominator(), budget),
                factor.signum() * left.index());
    }

    public RealAlgebraic negate(RealAlgebraic number) {
        return multiply(number, RealAlgebraic.of(Rational.MINUS_ONE));
    }

    /** Of a number that is not zero. */
    public RealAlgebraic reciprocal(RealAlgebraic number) {
        if (number.isRational()) {
            return RealAlgebraic.of(number.rational().reciprocal());
        }
        List<RealAlgebraic> roots =
                RealAlgebraic.rootsOfIrreducible(number.polynomial().reversed().primitive(budget), budget);
        // The negative roots and the positive ones each change their order.
        int negative = 0;
        for (RealAlgebraic root : roots) {
            negative += root.signum() < 0 ? 1 : 0;
        }
        return roots.get(negative - number.index() + (number.signum() < 0 ? 0 : roots.size()));
    }

    /** A negative place counts from the greatest root. */
    private RealAlgebraic rootAt(UnivariatePolynomial irreducible, int place) {
        List<RealAlgebraic> roots = RealAlgebraic.rootsOfIrreducible(irreducible.primitive(budget), budget);
        return roots.get(place > 0 ? place - 1 : roots.size() + place);
    }

    private RealAlgebraic among(UnivariatePolynomial polynomial, IntFunction<Enclosure> approximation) {
        List<RealAlgebraic> candidates = RealAlgebraic.rootsOf(polynomial, budget);
        for (int bits = 16; candidates.size() > 1; bits *= 2) {
            Enclosure result = approximation.apply(bits);
            List<RealAlgebraic> fitting = new ArrayList<>();
            for (RealAlgebraic candidate : candidates) {
                if (candidate.enclosure(bits, budget).meets(result)) {
                    fitting.add(candidate);
                }
            }
            candidates = fitting;
        }
        return candidates.get(0);
    }

    private UnivariatePolynomial ofSquares(UnivariatePolynomial polynomial) {
        BigInteger[] sums = powerSums(polynomial, BigInteger.ONE, 2 * polynomial.degree());
        BigInteger[] even = new BigInteger[polynomial.degree() + 1];
        for (int k = 0; k < even.length; k++) {
            even[k] = sums[2 * k];
        }
        return withPowerSums(even, polynomial.leading().pow(2));
    }

    private UnivariatePolynomial ofPairs(UnivariatePolynomial left, UnivariatePolynomial right, boolean adding) {
        int degree = left.degree() * right.degree();
        if (degree > MAX_DEGREE) {
            throw new NumberSize.Exceeded();
        }
        BigInteger[] ofLeft = powerSums(left, adding ? right.leading() : BigInteger.ONE, degree);
        BigInteger[] ofRight = powerSums(right, adding ? left.leading() : BigInteger.ONE, degree);
        BigInteger[] sums = new BigInteger[degree + 1];
        for (int k = 0; k <= degree; k++) {
            sums[k] = adding ? binomialSum(ofLeft, ofRight, k) : product(ofLeft[k], ofRight[k], budget);
        }
        return withPowerSums(sums, left.leading().multiply(right.leading()));
    }

    private BigInteger binomialSum(BigInteger[] left, BigInteger[] right, int exponent) {
        BigInteger sum = BigInteger.ZERO;
        BigInteger binomial = BigInteger.ONE;
        for (int i = 0; i <= exponent; i++) {
            sum = sum.add(product(product(left[i], right[exponent - i], budget), binomial, budget));
            binomial = binomial.multiply(BigInteger.valueOf(exponent - i)).divide(BigInteger.valueOf(i + 1L));
        }
        return sum;
    }

    /** For each exponent up to the last, the sum of the powers of the roots times the leading coefficient and the scale. */
    private BigInteger[] powerSums(UnivariatePolynomial polynomial, BigInteger scale, int last) {
        int degree = polynomial.degree();
        UnivariatePolynomial monic = polynomial
                .withRootsTimes(polynomial.leading().multiply(scale), BigInteger.ONE, budget)
                .primitive(budget);
        BigInteger[] sums = new BigInteger[last + 1];
        sums[0] = BigInteger.valueOf(degree);
        for (int k = 1; k <= last; k++) {
            BigInteger sum = BigInteger.ZERO;
            for (int i = 1; i <= Math.min(k, degree); i++) {
                BigInteger earlier = i == k ? BigInteger.valueOf(k) : sums[k - i];
                sum = sum.add(product(monic.coefficient(degree - i), earlier, budget));
            }
            sums[k] = sum.negate();
        }
        return sums;
    }

    /** The polynomial whose roots, times the scale, have these sums of powers. */
    private UnivariatePolynomial withPowerSums(BigInteger[] sums, BigInteger scale) {
        int degree = sums.length - 1;
        BigInteger[] monic = new BigInteger[degree + 1];
        monic[degree] = BigInteger.ONE;
        for (int k = 1; k <= degree; k++) {
            BigInteger sum = BigInteger.ZERO;
            for (int i = 1; i <= k; i++) {
                sum = sum.add(product(monic[degree - k + i], sums[i], budget));
            }
            monic[degree - k] = sum.divide(BigInteger.valueOf(-k));
        }
        return UnivariatePolynomial.of(monic).withRootsTimes(BigInteger.ONE, scale, budget);
    }
}
