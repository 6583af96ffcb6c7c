package org.whittle.solver.engine.arith.nonlinear;

import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.arith.monomials.Product;
import org.whittle.terms.Rational;

/** A product with the values that simplex gives its three sums. */
record ValuedProduct(Product product, Rational left, Rational right, Rational result) {
    /** By how much the result is too large. */
    Rational error() {
        return result.subtract(left.multiply(right));
    }

    boolean isWrong() {
        return !error().isZero();
    }

    ValuedProduct swapped() {
        return new ValuedProduct(product.swapped(), right, left, result);
    }

    /** The same with factors whose values are not negative. */
    ValuedProduct upright() {
        int leftSign = left.signum() < 0 ? -1 : 1;
        int rightSign = right.signum() < 0 ? -1 : 1;
        return new ValuedProduct(
                product.oriented(leftSign, rightSign),
                left.abs(),
                right.abs(),
                leftSign == rightSign ? result : result.negate());
    }

    /** The tangent plane at {@code (a, b)}, for a quadrant in which it cuts these values off; null if there is none. */
    @Nullable
    NonlinearLemma planeAt(Rational a, Rational b) {
        int leftSign = left.compareTo(a);
        int rightSign = right.compareTo(b);
        int height = error().add(left.subtract(a).multiply(right.subtract(b))).signum();
        if (height == 0 || height == Integer.signum(leftSign) * Integer.signum(rightSign)) {
            return null;
        }
        leftSign = leftSign != 0 ? Integer.signum(leftSign) : rightSign != 0 ? -height * Integer.signum(rightSign) : 1;
        return NonlinearLemma.notNegativeFactors(product.shifted(a, b).oriented(leftSign, -height * leftSign));
    }
}
