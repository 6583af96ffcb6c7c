package org.whittle.terms.model;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.whittle.terms.Rational;
import org.whittle.terms.Sort;
import org.whittle.terms.SortException;

/** An integer or a rational real. The integer 1 and the real 1 are different values. */
public final class NumberValue implements RealValue {
    private final Rational rational;
    private final Sort sort;

    private NumberValue(Rational rational, Sort sort) {
        this.rational = rational;
        this.sort = sort;
    }

    public static NumberValue of(Rational rational, Sort sort) {
        if (sort != Sort.REAL && !(sort == Sort.INT && rational.isInteger())) {
            throw new SortException(rational + " is not a value of sort " + sort);
        }
        return new NumberValue(rational, sort);
    }

    @Override
    public boolean isRational() {
        return true;
    }

    @Override
    public Rational rational() {
        return rational;
    }

    @Override
    public BigDecimal decimal(int places) {
        if (places < 0) {
            throw new IllegalArgumentException("a number cannot have " + places + " decimal places");
        }
        return new BigDecimal(rational.numerator())
                .divide(new BigDecimal(rational.denominator()), places, RoundingMode.DOWN);
    }

    /**
     * The number as an integer.
     *
     * @throws ArithmeticException if it has a fractional part
     */
    public BigInteger integer() {
        if (!rational.isInteger()) {
            throw new ArithmeticException(rational + " is not an integer");
        }
        return rational.numerator();
    }

    @Override
    public Sort sort() {
        return sort;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof NumberValue that && sort == that.sort && rational.equals(that.rational);
    }

    @Override
    public int hashCode() {
        return rational.hashCode() + sort.hashCode();
    }

    @Override
    public String toString() {
        String point = sort == Sort.REAL ? ".0" : "";
        String magnitude = rational.numerator().abs() + point;
        if (!rational.isInteger()) {
            magnitude = "(/ " + magnitude + " " + rational.denominator() + point + ")";
        }
        return rational.signum() < 0 ? "(- " + magnitude + ")" : magnitude;
    }
}
