package org.whittle.terms;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.whittle.terms.internal.Binders;
import org.whittle.terms.internal.arith.ArithOp;
import org.whittle.terms.internal.arith.Counts;
import org.whittle.terms.internal.arith.Powers;
import org.whittle.terms.internal.arrays.ArrayOp;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.internal.theory.Sorted;
import org.whittle.terms.model.BoolValue;
import org.whittle.terms.model.NumberValue;

/**
 * Constructors for Booleans, numbers, arrays and binders, meant for static import; {@link BitVectors} has the rest.
 * They never simplify, they convert an integer where a real is expected, and they throw {@link SortException} if the
 * arguments do not fit.
 */
public final class Terms {
    public static final Term TRUE = BoolValue.TRUE.term();
    public static final Term FALSE = BoolValue.FALSE.term();

    private Terms() {}

    /** The declared constant with this name and sort. */
    public static Term constant(String name, Sort sort) {
        return Symbol.constant(name, sort).apply();
    }

    public static Term bool(boolean truth) {
        return truth ? TRUE : FALSE;
    }

    public static Term integer(long value) {
        return number(Rational.of(value), Sort.INT);
    }

    public static Term integer(BigInteger value) {
        return number(Rational.of(value), Sort.INT);
    }

    public static Term real(long value) {
        return real(Rational.of(value));
    }

    public static Term real(long numerator, long denominator) {
        return real(Rational.of(numerator, denominator));
    }

    public static Term real(Rational value) {
        return number(value, Sort.REAL);
    }

    /** A literal of sort {@link Sort#INT} or {@link Sort#REAL}. */
    public static Term number(Rational value, Sort sort) {
        return NumberValue.of(value, sort).term();
    }

    /** The term itself if it has this sort, or an integer term as a real. */
    public static Term convert(Term term, Sort expected) {
        if (term.sort() == expected) {
            return term;
        }
        if (term.sort() != Sort.INT || expected != Sort.REAL) {
            throw new SortException("expected a term of sort " + expected + ", not " + term.sort());
        }
        return term.operator() instanceof NumberValue number ? real(number.rational()) : toReal(term);
    }

    public static Term not(Term formula) {
        return Application.of(CoreOp.NOT, formula);
    }

    /** True if there are none. */
    public static Term and(Term... conjuncts) {
        return Application.of(CoreOp.AND, conjuncts);
    }

    public static Term and(Iterable<Term> conjuncts) {
        return Application.of(CoreOp.AND, toArray(conjuncts));
    }

    /** False if there are none. */
    public static Term or(Term... disjuncts) {
        return Application.of(CoreOp.OR, disjuncts);
    }

    public static Term or(Iterable<Term> disjuncts) {
        return Application.of(CoreOp.OR, toArray(disjuncts));
    }

    public static Term xor(Term left, Term right) {
        return Application.of(CoreOp.XOR, left, right);
    }

    public static Term implies(Term premise, Term conclusion) {
        return Application.of(CoreOp.IMPLIES, premise, conclusion);
    }

    public static Term eq(Term left, Term right) {
        return Application.of(CoreOp.EQ, left, right);
    }

    /** No two of the terms are equal. */
    public static Term distinct(Term... terms) {
        return Application.of(CoreOp.DISTINCT, terms);
    }

    public static Term distinct(Iterable<Term> terms) {
        return Application.of(CoreOp.DISTINCT, toArray(terms));
    }

    public static Term ite(Term condition, Term then, Term otherwise) {
        return Application.of(CoreOp.ITE, condition, then, otherwise);
    }

    public static Term add(Term... summands) {
        return Application.of(ArithOp.ADD, summands);
    }

    public static Term add(Iterable<Term> summands) {
        return Application.of(ArithOp.ADD, toArray(summands));
    }

    public static Term mul(Term... factors) {
        return Application.of(ArithOp.MUL, factors);
    }

    public static Term sub(Term minuend, Term subtrahend) {
        return Application.of(ArithOp.SUB, minuend, subtrahend);
    }

    public static Term neg(Term number) {
        return Application.of(ArithOp.NEG, number);
    }

    /** Real division. A model chooses the value of a division by zero. */
    public static Term realDiv(Term dividend, Term divisor) {
        return Application.of(ArithOp.REAL_DIV, dividend, divisor);
    }

    /** Integer division, rounded so that the remainder is not negative. */
    public static Term div(Term dividend, Term divisor) {
        return Application.of(ArithOp.DIV, dividend, divisor);
    }

    /** The remainder of {@link #div}, from 0 to below the magnitude of the divisor. */
    public static Term mod(Term dividend, Term divisor) {
        return Application.of(ArithOp.MOD, dividend, divisor);
    }

    /** Z3's remainder: an abbreviation for {@link #mod} with the sign of the divisor. It is not Java's {@code %}. */
    public static Term rem(Term dividend, Term divisor) {
        Term remainder = mod(dividend, divisor);
        return ite(ge(divisor, integer(0)), remainder, neg(remainder));
    }

    /** An abbreviation for a product of up to 65,536 equal factors; 1 if there are none. */
    public static Term power(Term base, int exponent) {
        return Powers.of(base, exponent);
    }

    public static Term abs(Term number) {
        return Application.of(ArithOp.ABS, number);
    }

    /** The integer is a multiple of a positive divisor: an abbreviation for a remainder of zero. */
    public static Term divisible(Term number, BigInteger divisor) {
        if (divisor.signum() <= 0) {
            throw new SortException("'divisible' needs a positive divisor, not " + divisor);
        }
        return eq(mod(number, integer(divisor)), integer(0));
    }

    /** At most this many of the formulas hold: an abbreviation for a comparison of their count. */
    public static Term atMost(int count, Term... formulas) {
        return le(Counts.of("atMost", formulas), integer(count));
    }

    public static Term atMost(int count, Iterable<Term> formulas) {
        return atMost(count, toArray(formulas));
    }

    /** At least this many of the formulas hold: an abbreviation for a comparison of their count. */
    public static Term atLeast(int count, Term... formulas) {
        return ge(Counts.of("atLeast", formulas), integer(count));
    }

    public static Term atLeast(int count, Iterable<Term> formulas) {
        return atLeast(count, toArray(formulas));
    }

    /** Exactly this many of the formulas hold: an abbreviation for a comparison of their count. */
    public static Term exactly(int count, Term... formulas) {
        return eq(Counts.of("exactly", formulas), integer(count));
    }

    public static Term exactly(int count, Iterable<Term> formulas) {
        return exactly(count, toArray(formulas));
    }

    public static Term le(Term left, Term right) {
        return Application.of(ArithOp.LE, left, right);
    }

    public static Term lt(Term left, Term right) {
        return Application.of(ArithOp.LT, left, right);
    }

    public static Term ge(Term left, Term right) {
        return Application.of(ArithOp.GE, left, right);
    }

    public static Term gt(Term left, Term right) {
        return Application.of(ArithOp.GT, left, right);
    }

    public static Term toReal(Term integer) {
        return Application.of(ArithOp.TO_REAL, integer);
    }

    /** The floor. */
    public static Term toInt(Term real) {
        return Application.of(ArithOp.TO_INT, real);
    }

    public static Term isInt(Term real) {
        return Application.of(ArithOp.IS_INT, real);
    }

    public static Term select(Term array, Term index) {
        return Application.of(ArrayOp.SELECT, array, index);
    }

    public static Term store(Term array, Term index, Term element) {
        return Application.of(ArrayOp.STORE, array, index, element);
    }

    /** The array that holds one element at every index. */
    public static Term constArray(Sort index, Term element) {
        return ArrayOp.constant(Sort.array(index, element.sort())).apply(element);
    }

    /** The body holds for every value of the constant, which this binds. */
    public static Term forall(Term constant, Term body) {
        return bind(CoreOp.FORALL, constant, body);
    }

    /** The body holds for some value of the constant, which this binds. */
    public static Term exists(Term constant, Term body) {
        return bind(CoreOp.EXISTS, constant, body);
    }

    /** The array that holds the body at each value of the constant, which this binds. */
    public static Term lambda(Term constant, Term body) {
        return bind(ArrayOp.LAMBDA, constant, body);
    }

    private static Term bind(Op binder, Term constant, Term body) {
        return new Sorted(binder, constant.sort()).apply(Binders.abstractOver(body, constant));
    }

    private static Term[] toArray(Iterable<Term> terms) {
        List<Term> copy = new ArrayList<>();
        for (Term term : terms) {
            copy.add(term);
        }
        return copy.toArray(new Term[0]);
    }
}
