package org.whittle.tactics.internal.arith.bounds;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.internal.rules.arith.LinearForm;
import org.whittle.tactics.internal.choices.UpperBound;
import org.whittle.terms.Budget;
import org.whittle.terms.Dependencies;
import org.whittle.terms.Rational;
import org.whittle.terms.Term;
import org.whittle.terms.internal.arith.ArithOp;
import org.whittle.terms.internal.arith.RationalInterval;
import org.whittle.terms.internal.arith.RationalInterval.End;
import org.whittle.terms.model.NumberValue;

/**
 * Passes bounds from factors to their product and back, and from the operands of a division to its result:
 * {@code xy <= 6} and {@code y >= 2} give {@code x <= 3}.
 */
final class ProductBounds {
    /** Bounds that feed on each other square in each round. */
    private static final int MOST_BITS = 2048;

    /** Going back to each factor is quadratic in their number. */
    private static final int MOST_FACTORS_NARROWED = 8;

    private final KnownBounds known;
    private final Budget budget;
    private final List<Term> terms = new ArrayList<>();
    private boolean tightened;

    private record Range(RationalInterval values, Dependencies reasons) {
        static final Range ALL = new Range(RationalInterval.ALL, Dependencies.NONE);

        Range with(RationalInterval result, Range other) {
            return result.bits() > MOST_BITS ? ALL : new Range(result, reasons.join(other.reasons));
        }
    }

    ProductBounds(KnownBounds known, Budget budget) {
        this.known = known;
        this.budget = budget;
    }

    /** Inner terms should come first. */
    void add(Term term) {
        LinearForm form = LinearForm.of(term);
        if (form.size() == 1) {
            terms.add(form.atom(0));
        }
    }

    /** Returns whether any bound got tighter. */
    boolean propagate() {
        tightened = false;
        for (Term term : terms) {
            budget.spend(term.arity());
            if (term.is(ArithOp.MUL)) {
                product(term);
            } else if (term.is(ArithOp.DIV) || term.is(ArithOp.MOD) || term.is(ArithOp.REAL_DIV)) {
                division(term);
            }
        }
        return tightened;
    }

    private void product(Term product) {
        Map<Term, Integer> exponents = new LinkedHashMap<>();
        for (Term factor : product.argumentArray()) {
            exponents.merge(factor, 1, Integer::sum);
        }
        narrow(product, productOf(exponents, null));
        if (exponents.size() > MOST_FACTORS_NARROWED) {
            return;
        }
        exponents.forEach((factor, exponent) -> {
            Range whole = rangeOf(product);
            Range others = productOf(exponents, factor);
            Range power = whole.with(whole.values.dividedBy(others.values), others);
            Range own = rangeOf(factor);
            if (exponent == 1) {
                narrow(factor, power);
            } else if (exponent <= MOST_FACTORS_NARROWED) {
                narrow(factor, power.with(power.values.rootsWithin(exponent, own.values), own));
            }
        });
    }

    private Range productOf(Map<Term, Integer> exponents, @Nullable Term skipped) {
        Range total = new Range(RationalInterval.of(Rational.ONE), Dependencies.NONE);
        for (Map.Entry<Term, Integer> power : exponents.entrySet()) {
            if (power.getKey() != skipped) {
                Range base = rangeOf(power.getKey());
                base = (long) base.values.bits() * power.getValue() > MOST_BITS ? Range.ALL : base;
                total = total.with(total.values.times(base.values.power(power.getValue())), base);
            }
        }
        return total;
    }

    private void division(Term division) {
        Range divisor = rangeOf(division.argument(1));
        if (divisor.values.contains(Rational.ZERO)) {
            return;
        }
        Range dividend = rangeOf(division.argument(0));
        RationalInterval ratio = dividend.values.dividedBy(divisor.values);
        if (division.is(ArithOp.REAL_DIV)) {
            narrow(division, dividend.with(ratio, divisor));
        } else if (division.is(ArithOp.DIV)) {
            // The quotient is the ratio rounded down, or up if the divisor is negative.
            RationalInterval loss = below(End.closed(Rational.ONE));
            boolean isPositive = divisor.values.high().value().signum() > 0;
            narrow(division, dividend.with(ratio.plus(isPositive ? loss.negate() : loss), divisor));
        } else {
            narrow(division, divisor.with(below(divisor.values.abs().high()), divisor));
        }
    }

    /** From zero up to an end, without that. */
    private static RationalInterval below(End end) {
        return new RationalInterval(End.closed(Rational.ZERO), end.isInfinite() ? end : End.of(end.value(), true));
    }

    /** Never empty: bounds that contradict each other count as none. */
    private Range rangeOf(Term term) {
        if (term.operator() instanceof NumberValue number) {
            return new Range(RationalInterval.of(number.rational()), Dependencies.NONE);
        }
        Range range = Range.ALL;
        for (boolean upper : new boolean[] {false, true}) {
            UpperBound bound = known.best(term, upper);
            if (bound != null) {
                End end = End.of(upper ? bound.limit() : bound.limit().negate(), bound.strict());
                range = new Range(range.values.withEnd(upper, end), range.reasons.join(bound.dependencies()));
            }
        }
        return range.values.isEmpty() ? Range.ALL : range;
    }

    private void narrow(Term term, Range range) {
        budget.spend(4 + range.values.bits() / 16);
        for (boolean upper : new boolean[] {false, true}) {
            End end = range.values.end(upper);
            if (!end.isInfinite()) {
                UpperBound bound =
                        new UpperBound(upper ? end.value() : end.value().negate(), end.isOpen(), range.reasons);
                tightened |= known.tighten(term, upper, bound.roundedFor(term.sort()));
            }
        }
    }
}
