package org.whittle.solver.engine.arith.nonlinear;

import java.util.List;
import org.whittle.solver.engine.arith.linear.Sum;
import org.whittle.solver.engine.arith.monomials.ArithmeticPoint;
import org.whittle.solver.engine.arith.monomials.Comparison;
import org.whittle.solver.engine.arith.monomials.NonlinearTerms;
import org.whittle.solver.engine.arith.monomials.Product;
import org.whittle.solver.engine.arith.monomials.UnknownDivision;
import org.whittle.terms.Rational;

/** A valid implication between comparisons. The factories are all the schemas that there are. */
record NonlinearLemma(List<Comparison> premises, Comparison conclusion) {
    boolean holdsAt(ArithmeticPoint point) {
        for (Comparison premise : premises) {
            if (!premise.holdsAt(point)) {
                return true;
            }
        }
        return conclusion.holdsAt(point);
    }

    /** {@code x = a => xy = a*y}. */
    static NonlinearLemma fixedFactor(Product product, Rational value) {
        Product shifted = product.shifted(value, Rational.ZERO);
        return new NonlinearLemma(List.of(Comparison.zero(shifted.left())), Comparison.zero(shifted.result()));
    }

    /** {@code x > 0, y > 0 => xy > 0}. */
    static NonlinearLemma positiveFactors(Product product) {
        return new NonlinearLemma(
                List.of(Comparison.positive(product.left()), Comparison.positive(product.right())),
                Comparison.positive(product.result()));
    }

    /**
     * {@code x >= 0, y >= 0 => xy >= 0}. On a shifted product this is a tangent plane. A square needs no premise, nor
     * does the product of two neighbouring integers.
     */
    static NonlinearLemma notNegativeFactors(Product product) {
        Sum gap = product.left().minus(product.right());
        boolean isFree = gap.isConstant()
                && (gap.constant.isZero() || (gap.constant.abs().isOne() && NonlinearTerms.isWhole(product.left())));
        return new NonlinearLemma(
                isFree
                        ? List.of()
                        : List.of(Comparison.notNegative(product.left()), Comparison.notNegative(product.right())),
                Comparison.notNegative(product.result()));
    }

    /** {@code 0 <= x <= u, 0 <= y <= v => xy <= uv}. */
    static NonlinearLemma smallerFactors(Product small, Product large) {
        return new NonlinearLemma(
                List.of(
                        Comparison.notNegative(small.left()),
                        Comparison.notNegative(small.right()),
                        Comparison.notNegative(large.left().minus(small.left())),
                        Comparison.notNegative(large.right().minus(small.right()))),
                Comparison.notNegative(large.result().minus(small.result())));
    }

    /** {@code 0 <= x < u, 0 <= y <= v, 0 < v => xy < uv}. */
    static NonlinearLemma strictlySmallerFactors(Product small, Product large) {
        return new NonlinearLemma(
                List.of(
                        Comparison.notNegative(small.left()),
                        Comparison.notNegative(small.right()),
                        Comparison.positive(large.left().minus(small.left())),
                        Comparison.notNegative(large.right().minus(small.right())),
                        Comparison.positive(large.right())),
                Comparison.positive(large.result().minus(small.result())));
    }

    /** {@code x = u, y = v => xy = uv}. */
    static NonlinearLemma equalFactors(Product one, Product another) {
        return new NonlinearLemma(
                List.of(
                        Comparison.zero(one.left().minus(another.left())),
                        Comparison.zero(one.right().minus(another.right()))),
                Comparison.zero(one.result().minus(another.result())));
    }

    /** {@code x = u, y = v, y != 0 => x div y = u div v}, and likewise with {@code y = -v} for the sign -1. */
    static NonlinearLemma equalQuotients(UnknownDivision one, UnknownDivision another, Rational sign) {
        return new NonlinearLemma(
                sameOperands(one, another, sign),
                Comparison.zero(one.quotient().minus(another.quotient().times(sign))));
    }

    /** {@code x = u, y = v, y != 0 => x mod y = u mod v}, and likewise with {@code y = -v} for the sign -1. */
    static NonlinearLemma equalRemainders(UnknownDivision one, UnknownDivision another, Rational sign) {
        return new NonlinearLemma(
                sameOperands(one, another, sign),
                Comparison.zero(one.remainder().minus(another.remainder())));
    }

    private static List<Comparison> sameOperands(UnknownDivision one, UnknownDivision another, Rational sign) {
        return List.of(
                Comparison.zero(one.dividend().minus(another.dividend())),
                Comparison.zero(one.divisor().minus(another.divisor().times(sign))),
                new Comparison(one.divisor(), Comparison.Kind.NOT_ZERO));
    }

    /** {@code 0 <= u, x <= u, 0 < v <= y => x div y <= u div v}, for two divisions of one sort. */
    static NonlinearLemma smallerQuotient(UnknownDivision small, UnknownDivision large) {
        return new NonlinearLemma(
                List.of(
                        Comparison.notNegative(large.dividend()),
                        Comparison.notNegative(large.dividend().minus(small.dividend())),
                        Comparison.positive(large.divisor()),
                        Comparison.notNegative(small.divisor().minus(large.divisor()))),
                Comparison.notNegative(large.quotient().minus(small.quotient())));
    }
}
