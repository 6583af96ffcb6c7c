package org.whittle.terms.internal.arith.algebra;

import java.math.BigInteger;
import org.whittle.terms.Budget;

/** A closed interval that holds a number, in units of {@code 2^-bits}. Operands have the same bits. */
public record Enclosure(BigInteger lower, BigInteger upper, int bits) {
    public static Enclosure of(BigInteger integer, int bits) {
        BigInteger scaled = integer.shiftLeft(bits);
        return new Enclosure(scaled, scaled, bits);
    }

    public Enclosure plus(Enclosure other) {
        return new Enclosure(lower.add(other.lower), upper.add(other.upper), bits);
    }

    /** By midpoints and radii, which takes one long product. */
    public Enclosure times(Enclosure other, Budget budget) {
        BigInteger middle = lower.add(upper);
        BigInteger otherMiddle = other.lower.add(other.upper);
        BigInteger width = upper.subtract(lower);
        BigInteger otherWidth = other.upper.subtract(other.lower);
        BigInteger centre = IntegerWork.product(middle, otherMiddle, budget);
        BigInteger radius = IntegerWork.product(middle.abs().add(width), otherWidth, budget)
                .add(IntegerWork.product(otherMiddle.abs(), width, budget));
        budget.spend(4);
        return new Enclosure(
                centre.subtract(radius).shiftRight(bits + 2),
                centre.add(radius).shiftRight(bits + 2).add(BigInteger.ONE),
                bits);
    }

    /** The sign of all its members; 0 if it holds zero. */
    public int signum() {
        return lower.signum() > 0 ? 1 : upper.signum() < 0 ? -1 : 0;
    }

    /** Whether every member is smaller in magnitude than {@code 2^-exponent}. */
    public boolean isWithin(long exponent) {
        return lower.abs().max(upper.abs()).bitLength() <= bits - exponent;
    }

    boolean meets(Enclosure other) {
        return lower.compareTo(other.upper) <= 0 && other.lower.compareTo(upper) <= 0;
    }
}
