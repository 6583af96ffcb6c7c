package org.whittle.solver.engine.arith.monomials;

import java.util.Arrays;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.whittle.terms.Rational;

/** An immutable sum of multiples of distinct power products, the greatest first. */
public final class SparsePolynomial {
    public static final SparsePolynomial ZERO = new SparsePolynomial(new PowerProduct[0], new Rational[0]);

    private final PowerProduct[] powers;
    private final Rational[] coefficients;

    private SparsePolynomial(PowerProduct[] powers, Rational[] coefficients) {
        this.powers = powers;
        this.coefficients = coefficients;
    }

    public static SparsePolynomial of(Rational coefficient, PowerProduct powers) {
        return coefficient.isZero()
                ? ZERO
                : new SparsePolynomial(new PowerProduct[] {powers}, new Rational[] {coefficient});
    }

    /** No coefficient may be zero. */
    static SparsePolynomial of(NavigableMap<PowerProduct, Rational> summands) {
        return new SparsePolynomial(
                summands.descendingKeySet().toArray(new PowerProduct[0]),
                summands.descendingMap().values().toArray(new Rational[0]));
    }

    public int size() {
        return powers.length;
    }

    public boolean isZero() {
        return powers.length == 0;
    }

    public PowerProduct powers(int position) {
        return powers[position];
    }

    public Rational coefficient(int position) {
        return coefficients[position];
    }

    /** Zero for every constant. */
    public int degree() {
        return isZero() ? 0 : powers[0].degree();
    }

    /** This plus a multiple of another. */
    public SparsePolynomial plus(SparsePolynomial other, Rational factor, PowerProduct shift) {
        PowerProduct[] merged = new PowerProduct[size() + other.size()];
        Rational[] totals = new Rational[merged.length];
        int size = 0;
        int mine = 0;
        for (int theirs = 0; theirs < other.size(); theirs++) {
            PowerProduct next = shift.degree() == 0 ? other.powers[theirs] : other.powers[theirs].times(shift);
            while (mine < size() && powers[mine].compareTo(next) > 0) {
                merged[size] = powers[mine];
                totals[size++] = coefficients[mine++];
            }
            Rational total = other.coefficients[theirs].multiply(factor);
            if (mine < size() && powers[mine].equals(next)) {
                total = total.add(coefficients[mine++]);
            }
            if (!total.isZero()) {
                merged[size] = next;
                totals[size++] = total;
            }
        }
        while (mine < size()) {
            merged[size] = powers[mine];
            totals[size++] = coefficients[mine++];
        }
        return new SparsePolynomial(Arrays.copyOf(merged, size), Arrays.copyOf(totals, size));
    }

    public SparsePolynomial times(Rational factor, PowerProduct shift) {
        return ZERO.plus(this, factor, shift);
    }

    public SparsePolynomial times(SparsePolynomial other) {
        SparsePolynomial product = ZERO;
        for (int i = 0; i < other.size(); i++) {
            product = product.plus(this, other.coefficients[i], other.powers[i]);
        }
        return product;
    }

    /** The summands that the divisor divides, divided by it. */
    public SparsePolynomial cofactorOf(PowerProduct divisor) {
        TreeMap<PowerProduct, Rational> summands = new TreeMap<>();
        for (int i = 0; i < size(); i++) {
            if (divisor.divides(powers[i])) {
                summands.put(powers[i].without(divisor), coefficients[i]);
            }
        }
        return of(summands);
    }
}
