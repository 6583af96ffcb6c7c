package org.whittle.rewriter.internal.rules.arith;

import static org.whittle.rewriter.internal.rules.arith.ArithmeticRules.literal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Rational;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.arith.ArithOp;

/**
 * Divisions by a term that is no literal. Where that is zero the result is some function of the dividend, so each rule
 * keeps the value of the dividend in that case.
 */
final class UnknownDivisorRules {
    private UnknownDivisorRules() {}

    /**
     * {@code (ky + r) mod y} is {@code r mod y}, even for {@code y = 0}. The quotient is {@code r div y}, and {@code k}
     * more unless {@code y = 0}.
     */
    static @Nullable Term ofMultiple(Term division) {
        Term divisor = division.argument(1);
        LinearForm dividend = LinearForm.of(division.argument(0));
        Term zero = Terms.number(Rational.ZERO, dividend.sort());
        if (division.argument(0) == zero) {
            return unlessByZero(division, zero);
        }
        LinearForm.Builder times = new LinearForm.Builder(dividend.sort());
        LinearForm rest = withoutMultiples(dividend, divisor, times);
        if (rest.size() == dividend.size()) {
            return null;
        }
        Term smaller = division.withArguments(rest.toTerm(), divisor);
        return division.is(ArithOp.MOD)
                ? smaller
                : Terms.add(
                        smaller,
                        Terms.ite(Terms.eq(divisor, zero), zero, times.build().toTerm()));
    }

    /** Takes multiples of the divisor out of the dividend, and adds up how many. */
    private static LinearForm withoutMultiples(LinearForm dividend, Term divisor, LinearForm.Builder times) {
        LinearForm unit = LinearForm.of(divisor);
        if (unit.size() == 0) {
            return dividend;
        }
        boolean isSum = unit.size() > 1 || !unit.constant().isZero();
        FactorList factors = FactorList.of(isSum ? divisor : unit.atom(0));
        LinearForm.Builder kept = new LinearForm.Builder(dividend.sort()).add(dividend.constant());
        for (int i = 0; i < dividend.size(); i++) {
            FactorList summand = FactorList.of(dividend.atom(i));
            Rational share = dividend.coefficient(i).divide(isSum ? Rational.ONE : unit.coefficient(0));
            if (factors.divides(summand) && suits(share, dividend.sort())) {
                times.add(share, summand.without(factors).toTerm(dividend.sort()));
            } else {
                kept.addAtom(dividend.coefficient(i), dividend.atom(i));
            }
        }
        LinearForm rest = kept.build();
        // A multiple of a sum is spread over the summands.
        Rational share = rest.coefficientOf(unit.atom(0)).divide(unit.coefficient(0));
        LinearForm shorter = rest.minus(unit.times(share));
        if (!suits(share, dividend.sort()) || shorter.size() != rest.size() - unit.size()) {
            return rest;
        }
        times.add(share);
        return shorter;
    }

    private static boolean suits(Rational number, Sort sort) {
        return sort == Sort.REAL || number.isInteger();
    }

    private static Term unlessByZero(Term division, Term result) {
        Term zero = Terms.number(Rational.ZERO, division.sort());
        return Terms.ite(
                Terms.eq(division.argument(1), zero), division.withArguments(division.argument(0), zero), result);
    }

    /** The sign of the divisor changes that of the quotient, and not the remainder. */
    static @Nullable Term byNegation(Term division) {
        Term divisor = division.argument(1);
        Rational factor = divisor.is(ArithOp.MUL) ? literal(divisor.argument(0)) : null;
        if (factor == null || factor.signum() >= 0) {
            return null;
        }
        Term upright = division.withArguments(division.argument(0), Terms.neg(divisor));
        return division.is(ArithOp.MOD) ? upright : unlessByZero(division, Terms.neg(upright));
    }

    /** In the summands and factors of a dividend, a remainder by the same divisor is as good as its own dividend. */
    static @Nullable Term ofRemainder(Term remainder) {
        Term divisor = remainder.argument(1);
        LinearForm dividend = LinearForm.of(remainder.argument(0));
        LinearForm.Builder congruent = new LinearForm.Builder(Sort.INT).add(dividend.constant());
        boolean changed = false;
        for (int i = 0; i < dividend.size(); i++) {
            List<Term> factors = new ArrayList<>();
            for (Term factor : FactorList.of(dividend.atom(i)).terms()) {
                boolean isReduced = factor.is(ArithOp.MOD) && factor.argument(1) == divisor;
                factors.add(isReduced ? factor.argument(0) : factor);
                changed |= isReduced;
            }
            congruent.add(dividend.coefficient(i), Terms.mul(factors.toArray(new Term[0])));
        }
        return changed ? unlessByZero(remainder, Terms.mod(congruent.build().toTerm(), divisor)) : null;
    }
}
