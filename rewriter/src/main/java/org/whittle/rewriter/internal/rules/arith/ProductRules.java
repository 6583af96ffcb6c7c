package org.whittle.rewriter.internal.rules.arith;

import static org.whittle.rewriter.internal.rules.arith.ArithmeticRules.literal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Budget;
import org.whittle.terms.Rational;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.arith.ArithOp;
import org.whittle.terms.internal.core.CoreOp;

/** Sums and comparisons that hold products of unknowns. */
final class ProductRules {
    private ProductRules() {}

    static @Nullable Term cancelInSum(Term sum, Budget budget) {
        LinearForm shorter = ExpandedPolynomial.ifShorter(LinearForm.of(sum), budget);
        return shorter == null ? null : shorter.toTerm();
    }

    /** Any other comparison has a sum on one side by now. */
    static @Nullable Term cancelInEquation(Term equation, Budget budget) {
        LinearForm shorter = ExpandedPolynomial.ifShorter(difference(equation), budget);
        return shorter == null ? null : Terms.eq(shorter.toTerm(), zero(shorter.sort()));
    }

    private static LinearForm difference(Term atom) {
        return LinearForm.difference(atom.argument(0), atom.argument(1));
    }

    private static Term zero(Sort sort) {
        return Terms.number(Rational.ZERO, sort);
    }

    /**
     * Compares a product with zero by the signs of its factors, once a factor that all summands have is taken out:
     * {@code xz = yz} is {@code z = 0 or x = y}.
     */
    static @Nullable Term bySigns(Term atom) {
        LinearForm form = difference(atom);
        // Over the integers, the normal form of p < 0 is p + 1 <= 0.
        boolean strict = atom.is(ArithOp.LE)
                && form.sort() == Sort.INT
                && form.constant().isOne();
        if (form.size() == 0 || !(strict || form.constant().isZero())) {
            return null;
        }
        // A longer inequality says more to simplex as a row than as cases.
        FactorList factors = atom.is(CoreOp.EQ) || form.size() <= 2 ? factored(form) : null;
        if (factors == null) {
            return null;
        }
        List<Term> zeros = new ArrayList<>();
        Term negative = Terms.FALSE;
        for (Map.Entry<Term, Integer> power : factors.exponents().entrySet()) {
            zeros.add(Terms.eq(power.getKey(), zero(form.sort())));
            if (power.getValue() % 2 == 1) {
                negative = Terms.xor(negative, Terms.lt(power.getKey(), zero(form.sort())));
            }
        }
        Term vanishes = Terms.or(zeros);
        if (atom.is(CoreOp.EQ)) {
            return vanishes;
        }
        return strict
                ? Terms.and(Terms.not(vanishes), negative)
                : Terms.or(vanishes, atom.is(ArithOp.LE) ? negative : Terms.not(negative));
    }

    /** The common factors of the summands, and the sum of what they leave; null unless that is a product of unknowns. */
    private static @Nullable FactorList factored(LinearForm form) {
        FactorList common = FactorList.of(form.atom(0));
        for (int i = 1; i < form.size() && common.degree() > 0; i++) {
            common = common.commonWith(FactorList.of(form.atom(i)));
        }
        if (common.degree() < (form.size() == 1 ? 2 : 1)) {
            return null;
        }
        LinearForm.Builder rest = new LinearForm.Builder(form.sort());
        for (int i = 0; i < form.size(); i++) {
            rest.add(
                    form.coefficient(i),
                    FactorList.of(form.atom(i)).without(common).toTerm(form.sort()));
        }
        return common.times(new FactorList(List.of(rest.build().toTerm())));
    }

    /** A product of even powers is above every negative number, and an integer square equals only square numbers. */
    static @Nullable Term square(Term atom) {
        Rational limit = literal(atom.argument(1));
        FactorList root = limit == null ? null : squareRoot(atom.argument(0));
        if (limit == null || root == null) {
            return null;
        }
        if (limit.signum() < 0) {
            return Terms.bool(atom.is(ArithOp.GE));
        }
        Sort sort = atom.argument(0).sort();
        BigInteger above = limit.numerator().sqrt();
        Rational bound = Rational.of(above, limit.denominator().sqrt());
        boolean isExact = bound.multiply(bound).equals(limit);
        if (!isExact && sort == Sort.REAL) {
            return null;
        }
        Term base = root.toTerm(sort);
        Term high = Terms.number(bound, sort);
        Term low = Terms.number(bound.negate(), sort);
        if (atom.is(CoreOp.EQ)) {
            return isExact ? Terms.or(Terms.eq(base, high), Terms.eq(base, low)) : Terms.FALSE;
        }
        if (atom.is(ArithOp.LE)) {
            return Terms.and(Terms.ge(base, low), Terms.le(base, high));
        }
        return isExact ? Terms.or(Terms.le(base, low), Terms.ge(base, high)) : null;
    }

    private static @Nullable FactorList squareRoot(Term product) {
        List<Term> factors = FactorList.of(product).terms();
        List<Term> half = new ArrayList<>();
        for (int i = 0; i + 1 < factors.size() && factors.get(i) == factors.get(i + 1); i += 2) {
            half.add(factors.get(i));
        }
        return 2 * half.size() == factors.size() ? new FactorList(half) : null;
    }
}
