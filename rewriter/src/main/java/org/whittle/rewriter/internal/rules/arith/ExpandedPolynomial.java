package org.whittle.rewriter.internal.rules.arith;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Budget;
import org.whittle.terms.Rational;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.internal.arith.ArithOp;
import org.whittle.terms.model.NumberValue;

/**
 * Multiplies the products in a sum out. The result is the same for all ways of writing one polynomial, but it is taken
 * only if it is shorter: {@code (x + 1)(x - 1) - xx} becomes {@code -1}, while {@code (x - y)(x - y)} stays, since its
 * factors show the engine its sign.
 */
final class ExpandedPolynomial {
    private static final int MOST_MULTIPLICATIONS = 2048;
    private static final int HIGHEST_DEGREE = 32;
    private static final int LEVELS_READ = 8;

    private final Sort sort;
    private int room = MOST_MULTIPLICATIONS;

    /** How many factors the sum was written with. */
    private int writtenLength;

    private ExpandedPolynomial(Sort sort) {
        this.sort = sort;
    }

    /** Null if the form has nothing to multiply out, would be no shorter for it, or is too large to try. */
    static @Nullable LinearForm ifShorter(LinearForm form, Budget budget) {
        boolean hasSumAsFactor = false;
        for (int i = 0; i < form.size(); i++) {
            hasSumAsFactor |= hasSumAsFactor(form.atom(i));
        }
        if (!hasSumAsFactor) {
            return null;
        }
        ExpandedPolynomial expansion = new ExpandedPolynomial(form.sort());
        Map<FactorList, Rational> summands = expansion.sum(form, 0);
        budget.spend(MOST_MULTIPLICATIONS - expansion.room);
        if (summands == null) {
            return null;
        }
        int length = 0;
        for (Map.Entry<FactorList, Rational> summand : summands.entrySet()) {
            length += summand.getValue().isZero() ? 0 : summand.getKey().degree();
        }
        return length < expansion.writtenLength ? expansion.toForm(summands) : null;
    }

    private static boolean hasSumAsFactor(Term atom) {
        for (int i = 0; atom.is(ArithOp.MUL) && i < atom.arity(); i++) {
            if (atom.argument(i).is(ArithOp.ADD)) {
                return true;
            }
        }
        return false;
    }

    private LinearForm toForm(Map<FactorList, Rational> summands) {
        LinearForm.Builder builder = new LinearForm.Builder(sort);
        summands.forEach((factors, coefficient) -> builder.add(coefficient, factors.toTerm(sort)));
        return builder.build();
    }

    private @Nullable Map<FactorList, Rational> sum(LinearForm form, int level) {
        Map<FactorList, Rational> total = new HashMap<>();
        if (!form.constant().isZero()) {
            total.put(FactorList.EMPTY, form.constant());
        }
        for (int i = 0; i < form.size(); i++) {
            Map<FactorList, Rational> summand = Map.of(FactorList.EMPTY, form.coefficient(i));
            for (Term factor : FactorList.of(form.atom(i)).terms()) {
                Map<FactorList, Rational> opened = factor(factor, level);
                summand = opened == null ? null : times(summand, opened);
                if (summand == null) {
                    return null;
                }
            }
            summand.forEach((factors, coefficient) -> total.merge(factors, coefficient, Rational::add));
        }
        return total;
    }

    private @Nullable Map<FactorList, Rational> factor(Term factor, int level) {
        if (factor.is(ArithOp.ADD) || factor.is(ArithOp.MUL) || factor.operator() instanceof NumberValue) {
            return level == LEVELS_READ || factor.arity() > room ? null : sum(LinearForm.of(factor), level + 1);
        }
        writtenLength++;
        return Map.of(FactorList.of(factor), Rational.ONE);
    }

    private @Nullable Map<FactorList, Rational> times(Map<FactorList, Rational> left, Map<FactorList, Rational> right) {
        if (left.size() * right.size() > room) {
            return null;
        }
        room -= left.size() * right.size();
        Map<FactorList, Rational> product = new HashMap<>();
        for (Map.Entry<FactorList, Rational> one : left.entrySet()) {
            for (Map.Entry<FactorList, Rational> another : right.entrySet()) {
                FactorList factors = one.getKey().times(another.getKey());
                if (factors.degree() > HIGHEST_DEGREE) {
                    return null;
                }
                product.merge(factors, one.getValue().multiply(another.getValue()), Rational::add);
            }
        }
        return product;
    }
}
