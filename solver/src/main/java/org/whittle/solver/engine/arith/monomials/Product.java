package org.whittle.solver.engine.arith.monomials;

import org.whittle.solver.engine.arith.linear.Sum;
import org.whittle.terms.Rational;

/** Three sums of which the last is the product of the others, whenever every monomial has its right value. */
public record Product(Sum left, Sum right, Sum result) {
    public static Product of(Monomials.Monomial monomial) {
        return new Product(Sum.of(monomial.left()), Sum.of(monomial.right()), Sum.of(monomial.unknown()));
    }

    public boolean isSquare() {
        return left.equals(right);
    }

    public Product swapped() {
        return new Product(right, left, result);
    }

    /** {@code (left - a) * (right - b)}. */
    public Product shifted(Rational a, Rational b) {
        return new Product(
                left.plus(a.negate()),
                right.plus(b.negate()),
                result.plus(left, b.negate()).plus(right, a.negate()).plus(a.multiply(b)));
    }

    /** With each factor times 1 or -1. */
    public Product oriented(int leftSign, int rightSign) {
        return new Product(
                leftSign < 0 ? left.negate() : left,
                rightSign < 0 ? right.negate() : right,
                leftSign == rightSign ? result : result.negate());
    }

    /** The difference from a product with the same right factor. */
    public Product minus(Product other) {
        return new Product(left.minus(other.left), right, result.minus(other.result));
    }
}
