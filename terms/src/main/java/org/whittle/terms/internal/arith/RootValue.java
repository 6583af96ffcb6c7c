package org.whittle.terms.internal.arith;

import io.vavr.collection.Array;
import io.vavr.collection.IndexedSeq;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.whittle.terms.Budget;
import org.whittle.terms.Rational;
import org.whittle.terms.Sort;
import org.whittle.terms.internal.arith.algebra.RealAlgebraic;
import org.whittle.terms.model.IrrationalValue;

/** An irrational number as a value. */
record RootValue(RealAlgebraic number) implements IrrationalValue {
    @Override
    public Sort sort() {
        return Sort.REAL;
    }

    @Override
    public boolean isRational() {
        return false;
    }

    @Override
    public Rational rational() {
        throw new ArithmeticException(
                this + " is irrational, about " + decimal(10).toPlainString() + "; read it as an IrrationalValue");
    }

    @Override
    public BigDecimal decimal(int places) {
        if (places < 0) {
            throw new IllegalArgumentException("a number cannot have " + places + " decimal places");
        }
        for (int bits = Math.multiplyExact(4, places + 2); ; bits *= 2) {
            BigInteger floor = number.floor(bits, Budget.unlimited());
            BigDecimal unit = new BigDecimal(BigInteger.ONE.shiftLeft(bits));
            BigDecimal below = new BigDecimal(floor).divide(unit, places, RoundingMode.DOWN);
            if (below.compareTo(new BigDecimal(floor.add(BigInteger.ONE)).divide(unit, places, RoundingMode.DOWN))
                    == 0) {
                return below;
            }
        }
    }

    @Override
    public IndexedSeq<BigInteger> polynomial() {
        return Array.tabulate(number.degree() + 1, number.polynomial()::coefficient);
    }

    @Override
    public int index() {
        return number.index();
    }

    @Override
    public Rational lowerBound() {
        return number.isolatingBound(false);
    }

    @Override
    public Rational upperBound() {
        return number.isolatingBound(true);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof RootValue that && number.equals(that.number);
    }

    @Override
    public int hashCode() {
        return number.hashCode();
    }

    @Override
    public String toString() {
        return number.toString();
    }
}
