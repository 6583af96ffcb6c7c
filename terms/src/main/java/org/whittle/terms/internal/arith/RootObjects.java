package org.whittle.terms.internal.arith;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import org.whittle.terms.Budget;
import org.whittle.terms.Rational;
import org.whittle.terms.Sort;
import org.whittle.terms.SortException;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.Fold;
import org.whittle.terms.internal.arith.algebra.AlgebraicArithmetic;
import org.whittle.terms.internal.arith.algebra.RealAlgebraic;
import org.whittle.terms.internal.arith.algebra.UnivariatePolynomial;
import org.whittle.terms.model.IrrationalValue;
import org.whittle.terms.model.NumberValue;
import org.whittle.terms.model.RealValue;

/** Makes the number that {@code (root-obj p k)} names, and says what it is without that name. */
public final class RootObjects {
    private static final BigInteger MINUS_ONE = BigInteger.ONE.negate();

    private RootObjects() {}

    public static RealValue root(List<BigInteger> coefficients, int index) {
        return root(
                budget -> UnivariatePolynomial.of(coefficients.toArray(new BigInteger[0])), BigInteger.valueOf(index));
    }

    /** The formula that holds if and only if the term has the value. */
    public static Term defining(Term term, IrrationalValue value) {
        Term[] summands = new Term[value.polynomial().size()];
        for (int i = 0; i < summands.length; i++) {
            summands[i] = Terms.mul(Terms.real(Rational.of(value.polynomial().get(i))), Terms.power(term, i));
        }
        return Terms.and(
                Terms.eq(Terms.add(summands), Terms.real(0)),
                Terms.lt(Terms.real(value.lowerBound()), term),
                Terms.lt(term, Terms.real(value.upperBound())));
    }

    static Term read(Term polynomial, Term variable, Term index) {
        if (!(index.operator() instanceof NumberValue number)
                || !number.rational().isInteger()) {
            throw new SortException("the second argument of 'root-obj' must be a numeral");
        }
        return root(budget -> new Expansion(variable, budget).fold(polynomial), number.integer())
                .term();
    }

    private static RealValue root(Function<Budget, UnivariatePolynomial> polynomial, BigInteger index) {
        List<RealAlgebraic> roots =
                AlgebraicValues.withinLimit(Budget.unlimited(), budget -> rootsOf(polynomial.apply(budget), budget));
        if (roots == null) {
            throw new SortException("the polynomial of a root is too large to factor");
        }
        if (index.signum() <= 0 || index.compareTo(BigInteger.valueOf(roots.size())) > 0) {
            throw new SortException("there is no root " + index + ": roots count from 1, and the polynomial has "
                    + roots.size() + (roots.size() == 1 ? " that is real" : " that are real"));
        }
        return AlgebraicValues.valueOf(roots.get(index.intValue() - 1), Sort.REAL);
    }

    private static List<RealAlgebraic> rootsOf(UnivariatePolynomial polynomial, Budget budget) {
        if (polynomial.degree() < 0) {
            throw new SortException("the polynomial of a root must not be zero");
        }
        requireDegree(polynomial.degree());
        return RealAlgebraic.rootsOf(polynomial, budget);
    }

    private static void requireDegree(int degree) {
        if (degree > AlgebraicArithmetic.MAX_DEGREE) {
            throw new SortException(
                    "the polynomial of a root has a degree of at most " + AlgebraicArithmetic.MAX_DEGREE);
        }
    }

    private static final class Expansion extends Fold<UnivariatePolynomial> {
        private final Term variable;

        Expansion(Term variable, Budget budget) {
            super(budget);
            this.variable = variable;
        }

        @Override
        protected UnivariatePolynomial combine(Term term) {
            if (term == variable) {
                return UnivariatePolynomial.of(BigInteger.ZERO, BigInteger.ONE);
            }
            Rational constant = term.operator() instanceof NumberValue number ? number.rational() : null;
            if (constant != null && constant.isInteger()) {
                return UnivariatePolynomial.of(constant.numerator());
            }
            if (term.is(ArithOp.NEG) || term.is(ArithOp.TO_REAL)) {
                return resultOf(term.argument(0)).times(term.is(ArithOp.NEG) ? MINUS_ONE : BigInteger.ONE, budget());
            }
            if (!term.is(ArithOp.ADD) && !term.is(ArithOp.SUB) && !term.is(ArithOp.MUL)) {
                throw new SortException("'root-obj' needs a polynomial in 'x' with whole coefficients");
            }
            UnivariatePolynomial result = resultOf(term.argument(0));
            for (int i = 1; i < term.arity(); i++) {
                UnivariatePolynomial next = resultOf(term.argument(i));
                if (term.is(ArithOp.MUL)) {
                    requireDegree(result.degree() + next.degree());
                    result = result.times(next, budget());
                } else {
                    result = term.is(ArithOp.ADD) ? result.plus(next, budget()) : result.minus(next, budget());
                }
            }
            return result;
        }
    }
}
