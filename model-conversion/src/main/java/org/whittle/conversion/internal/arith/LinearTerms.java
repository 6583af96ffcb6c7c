package org.whittle.conversion.internal.arith;

import org.jspecify.annotations.Nullable;
import org.whittle.terms.Rational;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.arith.ArithOp;
import org.whittle.terms.model.NumberValue;

/** Reads linear terms, and steers a comparison of them through one of its unknowns. */
public final class LinearTerms {
    private LinearTerms() {}

    /** The value of a number, or of a negated one; null for any other term. */
    public static @Nullable Rational constant(Term term) {
        boolean negated = term.is(ArithOp.NEG);
        if (!((negated ? term.argument(0) : term).operator() instanceof NumberValue number)) {
            return null;
        }
        return negated ? number.rational().negate() : number.rational();
    }

    /** The number, not zero, by which a product of two factors scales the one at this position; or null. */
    public static @Nullable Rational scale(Term product, int position) {
        Rational factor =
                product.is(ArithOp.MUL) && product.arity() == 2 ? constant(product.argument(1 - position)) : null;
        return factor == null || factor.isZero() ? null : factor;
    }

    /** Whether a comparison holds once its left side is strictly the greater. */
    public static boolean holdsWhenLeftIsGreater(Term comparison) {
        return comparison.is(ArithOp.GE) || comparison.is(ArithOp.GT);
    }

    /** A value of {@code x} that makes {@code coefficient * x + rest} strictly positive, or else strictly negative. */
    public static Term beyond(Rational coefficient, Term rest, boolean positive) {
        Sort sort = rest.sort();
        Term gap = positive ? Terms.neg(rest) : rest;
        Term size = Terms.number(coefficient.abs(), sort);
        Term steps =
                coefficient.abs().isOne() ? gap : sort == Sort.INT ? Terms.div(gap, size) : Terms.realDiv(gap, size);
        Term distance = Terms.add(steps, Terms.number(Rational.ONE, sort));
        return positive == (coefficient.signum() > 0) ? distance : Terms.neg(distance);
    }

    /** For {@code (* -1 t)}, which is how a normal form negates, {@code t}; null for any other term. */
    public static @Nullable Term negatedBy(Term term) {
        boolean negation = term.is(ArithOp.MUL)
                && term.arity() == 2
                && term.argument(0).operator() instanceof NumberValue factor
                && factor.rational().equals(Rational.MINUS_ONE);
        return negation ? term.argument(1) : null;
    }
}
