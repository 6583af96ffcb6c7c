package org.whittle.solver.engine.arith.linear;

import java.util.ArrayList;
import java.util.Arrays;
import org.whittle.terms.Rational;

/** An immutable linear combination of unknowns, in the order of their ids, plus a constant. */
public final class Sum {
    private static final SimplexVariable[] NO_UNKNOWNS = {};
    private static final Rational[] NO_COEFFICIENTS = {};
    private static final Rational[] UNIT = {Rational.ONE};

    private final SimplexVariable[] unknowns;
    private final Rational[] coefficients;
    public final Rational constant;

    private Sum(SimplexVariable[] unknowns, Rational[] coefficients, Rational constant) {
        this.unknowns = unknowns;
        this.coefficients = coefficients;
        this.constant = constant;
    }

    public static Sum of(Rational constant) {
        return new Sum(NO_UNKNOWNS, NO_COEFFICIENTS, constant);
    }

    public static Sum of(SimplexVariable unknown) {
        return new Sum(new SimplexVariable[] {unknown}, UNIT, Rational.ZERO);
    }

    public int size() {
        return unknowns.length;
    }

    public boolean isConstant() {
        return unknowns.length == 0;
    }

    public SimplexVariable unknown(int position) {
        return unknowns[position];
    }

    public Rational coefficient(int position) {
        return coefficients[position];
    }

    public boolean hasOnlyIntegers() {
        for (SimplexVariable unknown : unknowns) {
            if (!unknown.integer) {
                return false;
            }
        }
        return true;
    }

    /** The positive number that divides the coefficients into coprime whole numbers; zero for a constant. */
    public Rational content() {
        Rational content = Rational.ZERO;
        for (Rational coefficient : coefficients) {
            if (!content.isOne() || !coefficient.isInteger()) {
                content = content.isZero() ? coefficient.abs() : content.gcd(coefficient);
            }
        }
        return content;
    }

    /** The bits of the longest coefficient, once they are coprime whole numbers. */
    public int coefficientBits() {
        Rational longest = Rational.ZERO;
        for (Rational coefficient : coefficients) {
            longest = coefficient.abs().compareTo(longest) > 0 ? coefficient.abs() : longest;
        }
        return isConstant() ? 0 : longest.divide(content()).numerator().bitLength();
    }

    /** The scalar product of the coefficients. */
    public Rational dot(Sum other) {
        Rational product = Rational.ZERO;
        int theirs = 0;
        for (int mine = 0; mine < unknowns.length; mine++) {
            while (theirs < other.size() && other.unknowns[theirs].id < unknowns[mine].id) {
                theirs++;
            }
            if (theirs < other.size() && other.unknowns[theirs] == unknowns[mine]) {
                product = product.add(coefficients[mine].multiply(other.coefficients[theirs]));
            }
        }
        return product;
    }

    public Sum withConstant(Rational replacement) {
        return new Sum(unknowns, coefficients, replacement);
    }

    public Sum plus(Rational number) {
        return withConstant(constant.add(number));
    }

    public Sum plus(Sum other, Rational factor) {
        if (other.isConstant()) {
            return plus(other.constant.multiply(factor));
        }
        return new Builder().add(this, Rational.ONE).add(other, factor).build();
    }

    public Sum minus(Sum other) {
        return plus(other, Rational.MINUS_ONE);
    }

    public Sum negate() {
        return times(Rational.MINUS_ONE);
    }

    public Sum times(Rational factor) {
        if (factor.isZero() || factor.isOne()) {
            return factor.isOne() ? this : of(Rational.ZERO);
        }
        Rational[] scaled = new Rational[coefficients.length];
        for (int i = 0; i < scaled.length; i++) {
            scaled[i] = coefficients[i].multiply(factor);
        }
        return new Sum(unknowns, scaled, constant.multiply(factor));
    }

    /** The value under the current values of the unknowns. */
    public DeltaRational evaluate() {
        DeltaRational value = new DeltaRational(constant, 0);
        for (int i = 0; i < unknowns.length; i++) {
            value.addMultiple(unknowns[i].currentValue(), coefficients[i]);
        }
        return value;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Sum that
                && Arrays.equals(unknowns, that.unknowns)
                && Arrays.equals(coefficients, that.coefficients)
                && constant.equals(that.constant);
    }

    @Override
    public int hashCode() {
        int hash = constant.hashCode();
        for (int i = 0; i < unknowns.length; i++) {
            hash = (hash * 1_000_003 + unknowns[i].id) * 31 + coefficients[i].hashCode();
        }
        return hash;
    }

    /** Collects summands in any order. */
    public static final class Builder {
        private final ArrayList<SimplexVariable> unknowns = new ArrayList<>();
        private final ArrayList<Rational> coefficients = new ArrayList<>();
        private Rational constant = Rational.ZERO;

        public Builder add(Rational number) {
            constant = constant.add(number);
            return this;
        }

        public Builder add(SimplexVariable unknown, Rational coefficient) {
            unknowns.add(unknown);
            coefficients.add(coefficient);
            return this;
        }

        public Builder add(Sum sum, Rational factor) {
            for (int i = 0; i < sum.size(); i++) {
                add(sum.unknowns[i], sum.coefficients[i].multiply(factor));
            }
            return sum.constant.isZero() ? this : add(sum.constant.multiply(factor));
        }

        public Sum build() {
            long[] order = new long[unknowns.size()];
            for (int i = 0; i < order.length; i++) {
                order[i] = (long) unknowns.get(i).id << Integer.SIZE | i;
            }
            Arrays.sort(order);
            SimplexVariable[] merged = new SimplexVariable[order.length];
            Rational[] totals = new Rational[order.length];
            int size = 0;
            int next = 0;
            while (next < order.length) {
                SimplexVariable unknown = unknowns.get((int) order[next]);
                Rational total = Rational.ZERO;
                while (next < order.length && unknowns.get((int) order[next]) == unknown) {
                    total = total.add(coefficients.get((int) order[next++]));
                }
                if (!total.isZero()) {
                    merged[size] = unknown;
                    totals[size++] = total;
                }
            }
            return size == order.length
                    ? new Sum(merged, totals, constant)
                    : new Sum(Arrays.copyOf(merged, size), Arrays.copyOf(totals, size), constant);
        }
    }
}
