package org.whittle.tactics.internal.choices;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Dependencies;
import org.whittle.terms.Rational;

/**
 * A sum of multiples of quantities, oldest first, and a constant. It may equal the term that it was read from only on
 * the strength of assertions, such as those that keep a word from wrapping around; these are its reasons.
 */
public final class Affine {
    private static final Quantity[] NO_QUANTITIES = {};
    private static final Rational[] NO_FACTORS = {};

    private final Quantity[] quantities;
    private final Rational[] factors;
    private final Rational constant;
    private final Dependencies reasons;

    private Affine(Quantity[] quantities, Rational[] factors, Rational constant, Dependencies reasons) {
        this.quantities = quantities;
        this.factors = factors;
        this.constant = constant;
        this.reasons = reasons;
    }

    public static Affine of(Rational constant) {
        return new Affine(NO_QUANTITIES, NO_FACTORS, constant, Dependencies.NONE);
    }

    static Affine of(Quantity quantity) {
        return new Affine(new Quantity[] {quantity}, new Rational[] {Rational.ONE}, Rational.ZERO, Dependencies.NONE);
    }

    /** Adds in pairs, so that a long sum is not copied for each summand. The array is used up. */
    public static Affine sum(Affine[] summands) {
        for (int gap = 1; gap < summands.length; gap *= 2) {
            for (int i = 0; i + gap < summands.length; i += 2 * gap) {
                summands[i] = summands[i].plus(summands[i + gap], Rational.ONE);
            }
        }
        return summands[0];
    }

    public int size() {
        return quantities.length;
    }

    Quantity quantity(int position) {
        return quantities[position];
    }

    Rational factor(int position) {
        return factors[position];
    }

    /** Zero if the quantity is absent. */
    Rational factorOf(Quantity quantity) {
        int position = size() - 1;
        while (position >= 0 && quantities[position].age > quantity.age) {
            position--;
        }
        return position >= 0 && quantities[position] == quantity ? factors[position] : Rational.ZERO;
    }

    Quantity youngest() {
        return quantities[size() - 1];
    }

    Rational youngestFactor() {
        return factors[size() - 1];
    }

    public Rational constant() {
        return constant;
    }

    public Dependencies reasons() {
        return reasons;
    }

    public Affine because(Dependencies more) {
        return more.isEmpty() ? this : new Affine(quantities, factors, constant, reasons.join(more));
    }

    public Affine plus(Rational number) {
        return number.isZero() ? this : new Affine(quantities, factors, constant.add(number), reasons);
    }

    public Affine minus(Affine other) {
        return plus(other, Rational.MINUS_ONE);
    }

    public Affine negate() {
        return times(Rational.MINUS_ONE);
    }

    public Affine times(Rational factor) {
        return factor.isOne() ? this : of(Rational.ZERO).plus(this, factor);
    }

    public Affine plus(Affine other, Rational weight) {
        Quantity[] merged = new Quantity[size() + other.size()];
        Rational[] sums = new Rational[merged.length];
        int kept = 0;
        int i = 0;
        int j = 0;
        while (i < size() || j < other.size()) {
            int order = i == size() ? 1 : j == other.size() ? -1 : quantities[i].age - other.quantities[j].age;
            merged[kept] = order <= 0 ? quantities[i] : other.quantities[j];
            Rational sum = order <= 0 ? factors[i++] : Rational.ZERO;
            sums[kept] = order < 0 ? sum : sum.add(other.factors[j++].multiply(weight));
            kept += sums[kept].isZero() ? 0 : 1;
        }
        return new Affine(
                kept == merged.length ? merged : Arrays.copyOf(merged, kept),
                kept == merged.length ? sums : Arrays.copyOf(sums, kept),
                constant.add(other.constant.multiply(weight)),
                reasons.join(other.reasons));
    }

    /** The sum with a value in the place of one of its quantities. */
    Affine replacing(int position, Affine value) {
        return plus(value.minus(quantities[position].value), factors[position]);
    }

    /** The greatest number of which every factor is a whole multiple. */
    Rational content() {
        Rational content = factors[0].abs();
        for (int i = 1; i < size(); i++) {
            content = content.gcd(factors[i]);
        }
        return content;
    }

    /** The multiples alone, each divided by a number, with no constant and no reasons. */
    Affine direction(Rational divisor) {
        return new Affine(quantities, factors, Rational.ZERO, Dependencies.NONE).times(divisor.reciprocal());
    }

    boolean hasOnlyIntegers() {
        for (Quantity quantity : quantities) {
            if (!quantity.integer) {
                return false;
            }
        }
        return true;
    }

    boolean hasSameMultiples(Affine other) {
        return Arrays.equals(quantities, other.quantities) && Arrays.equals(factors, other.factors);
    }

    /** The upper bound that the intervals of the quantities give. */
    public @Nullable UpperBound upper() {
        return extreme(1);
    }

    /** The same for the negation. */
    public @Nullable UpperBound lower() {
        return extreme(-1);
    }

    /** For a sum that is an integer; null unless it is bounded on both sides. */
    public @Nullable IntegerInterval interval() {
        return IntegerInterval.of(upper(), lower());
    }

    private @Nullable UpperBound extreme(int sign) {
        UpperBound total = new UpperBound(sign > 0 ? constant : constant.negate(), false, reasons);
        for (int i = 0; i < size(); i++) {
            UpperBound part = quantities[i].bound(factors[i].signum() == sign);
            if (part == null) {
                return null;
            }
            total = total.plus(part.times(factors[i].abs()));
        }
        return total;
    }
}
