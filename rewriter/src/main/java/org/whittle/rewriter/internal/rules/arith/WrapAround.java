package org.whittle.rewriter.internal.rules.arith;

import org.jspecify.annotations.Nullable;
import org.whittle.terms.Rational;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.arith.ArithOp;

/**
 * Machine arithmetic written over integers chooses between sums that differ by a multiple of the modulus. {@code (ite c
 * (+ x y) (+ x y -256))} becomes {@code x + y - 256 + 256 * (ite c 1 0)}, where divisibility shows without a case split.
 */
final class WrapAround {
    /** Along a chain of such choices the common part keeps growing, and the whole would be quadratic. */
    private static final int WIDEST_BRANCH = 64;

    /** The modulus becomes a coefficient, and a greater one would push the rows of simplex out of machine words. */
    private static final Rational GREATEST_MODULUS = Rational.of(1L << 32);

    private WrapAround() {}

    static @Nullable Term liftCommonPart(Term ite) {
        if (ite.sort() != Sort.INT || !isShortSum(ite.argument(1)) || !isShortSum(ite.argument(2))) {
            return null;
        }
        LinearForm then = LinearForm.of(ite.argument(1));
        LinearForm otherwise = LinearForm.of(ite.argument(2));
        LinearForm common = commonMonomials(then, otherwise).withConstant(otherwise.constant());
        // A choice between offsets from one unknown is difference logic, and would not stay so.
        if (common.size() == 0 || (common.size() == 1 && common.content().isOne())) {
            return null;
        }
        LinearForm first = then.minus(common);
        LinearForm second = otherwise.minus(common);
        Rational modulus = first.content().gcd(second.content()).gcd(first.constant());
        if (modulus.isZero() || modulus.isOne() || modulus.compareTo(GREATEST_MODULUS) > 0) {
            return null;
        }
        Term wraps = Terms.ite(
                ite.argument(0),
                first.times(modulus.reciprocal()).toTerm(),
                second.times(modulus.reciprocal()).toTerm());
        return new LinearForm.Builder(Sort.INT)
                .add(Rational.ONE, common)
                .add(modulus, wraps)
                .build()
                .toTerm();
    }

    private static boolean isShortSum(Term branch) {
        return (branch.is(ArithOp.ADD) && branch.arity() <= WIDEST_BRANCH) || ArithmeticRules.isMultiple(branch);
    }

    private static LinearForm commonMonomials(LinearForm one, LinearForm other) {
        LinearForm.Builder common = new LinearForm.Builder(one.sort());
        for (int i = 0; i < one.size(); i++) {
            if (one.coefficient(i).equals(other.coefficientOf(one.atom(i)))) {
                common.addAtom(one.coefficient(i), one.atom(i));
            }
        }
        return common.build();
    }
}
