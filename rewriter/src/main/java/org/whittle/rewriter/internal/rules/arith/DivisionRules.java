package org.whittle.rewriter.internal.rules.arith;

import static org.whittle.rewriter.internal.rules.arith.ArithmeticRules.literal;

import org.jspecify.annotations.Nullable;
import org.whittle.terms.Rational;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.arith.ArithOp;
import org.whittle.terms.internal.theory.Op;

/**
 * Division and rounding. A model chooses the value of a division by zero, as a function of the dividend, so no rule here
 * touches a division unless its divisor is a literal other than zero.
 */
final class DivisionRules {
    private DivisionRules() {}

    private static Term integer(Rational value) {
        return Terms.number(value, Sort.INT);
    }

    static @Nullable Term divideAsMultiply(Term division) {
        Rational divisor = literal(division.argument(1));
        return divisor == null || divisor.isZero()
                ? null
                : Terms.mul(Terms.real(divisor.reciprocal()), division.argument(0));
    }

    /** Takes whole multiples of the divisor out: {@code (div (+ (* 6 x) y 7) 3)} is {@code 2x + 2 + (div (+ y 1) 3)}. */
    static @Nullable Term quotient(Term division) {
        Term dividend = division.argument(0);
        Rational divisor = literal(division.argument(1));
        if (divisor == null || divisor.isZero()) {
            return null;
        }
        if (divisor.signum() < 0) {
            return Terms.neg(Terms.div(dividend, integer(divisor.negate())));
        }
        Rational inner = Op.of(dividend) == ArithOp.DIV ? literal(dividend.argument(1)) : null;
        if (inner != null && inner.signum() > 0) {
            return Terms.div(dividend.argument(0), integer(inner.multiply(divisor)));
        }
        LinearForm form = LinearForm.of(dividend);
        LinearForm.Builder builder = new LinearForm.Builder(Sort.INT)
                .add(form.constant().divide(divisor).floor());
        for (int i = 0; i < form.size(); i++) {
            Rational share = form.coefficient(i).divide(divisor);
            builder.addAtom(share.isInteger() ? share : Rational.ZERO, form.atom(i));
        }
        LinearForm whole = builder.build();
        return isZero(whole)
                ? null
                : Terms.add(
                        whole.toTerm(),
                        Terms.div(form.minus(whole.times(divisor)).toTerm(), division.argument(1)));
    }

    private static boolean isZero(LinearForm form) {
        return form.size() == 0 && form.constant().isZero();
    }

    /** Reduces coefficients by the modulus, keeping their signs, and drops inner remainders by its multiples. */
    static @Nullable Term remainder(Term division) {
        Rational divisor = literal(division.argument(1));
        if (divisor == null || divisor.isZero()) {
            return null;
        }
        Rational modulus = divisor.abs();
        Term dividend = division.argument(0);
        Rational inner = innerModulus(dividend);
        if (inner != null && inner.compareTo(modulus) <= 0) {
            return dividend;
        }
        LinearForm form = LinearForm.of(dividend);
        LinearForm.Builder reduced = new LinearForm.Builder(Sort.INT).add(residue(form.constant(), modulus));
        for (int i = 0; i < form.size(); i++) {
            Rational magnitude = residue(form.coefficient(i).abs(), modulus);
            Rational coefficient = form.coefficient(i).signum() < 0 ? magnitude.negate() : magnitude;
            Rational own = innerModulus(form.atom(i));
            boolean isCongruent = own != null && own.divide(modulus).isInteger();
            reduced.addAtom(coefficient, isCongruent ? form.atom(i).argument(0) : form.atom(i));
        }
        return Terms.mod(reduced.build().toTerm(), integer(modulus));
    }

    private static @Nullable Rational innerModulus(Term term) {
        Rational modulus = Op.of(term) == ArithOp.MOD ? literal(term.argument(1)) : null;
        return modulus == null || modulus.isZero() ? null : modulus.abs();
    }

    private static Rational residue(Rational number, Rational modulus) {
        return number.subtract(number.divide(modulus).floor().multiply(modulus));
    }

    /** Takes the summands that are whole numbers out of a floor. */
    static @Nullable Term floor(Term floor) {
        LinearForm form = LinearForm.of(floor.argument(0));
        LinearForm.Builder builder =
                new LinearForm.Builder(Sort.INT).add(form.constant().floor());
        for (int i = 0; i < form.size(); i++) {
            if (Op.of(form.atom(i)) == ArithOp.TO_REAL && form.coefficient(i).isInteger()) {
                builder.addAtom(form.coefficient(i), form.atom(i).argument(0));
            }
        }
        LinearForm whole = builder.build();
        return isZero(whole)
                ? null
                : Terms.add(whole.toTerm(), Terms.toInt(form.minus(whole).toTerm()));
    }
}
