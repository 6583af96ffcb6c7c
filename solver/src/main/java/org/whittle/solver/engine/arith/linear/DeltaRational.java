package org.whittle.solver.engine.arith.linear;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Rational;

/**
 * A mutable number {@code (real + epsilon * e) / denominator}, where {@code e} is a positive infinitesimal: the strict
 * bound {@code x < 3} is {@code x <= 3 - e}. It is in lowest terms, and allocates nothing while its parts fit 62 bits.
 */
public final class DeltaRational {
    /** Never changed. */
    public static final DeltaRational ONE = new DeltaRational(Rational.ONE, 0);

    private long real;
    private long epsilon;
    private long denominator = 1;
    private @Nullable Large large;

    private static final class Large {
        final BigInteger real;
        final BigInteger epsilon;
        final BigInteger denominator;

        Large(BigInteger real, BigInteger epsilon, BigInteger denominator) {
            this.real = real;
            this.epsilon = epsilon;
            this.denominator = denominator;
        }
    }

    public DeltaRational() {}

    /** The value plus -1, 0 or 1 infinitesimals. */
    public DeltaRational(Rational value, int epsilons) {
        set(value, epsilons);
    }

    public void clear() {
        setSmall(0, 0, 1);
    }

    public void set(DeltaRational other) {
        real = other.real;
        epsilon = other.epsilon;
        denominator = other.denominator;
        large = other.large;
    }

    public void set(Rational value, int epsilons) {
        if (value.isSmall() && Longs.fits(Math.abs(value.smallNumerator()) | value.smallDenominator())) {
            setSmall(value.smallNumerator(), epsilons * value.smallDenominator(), value.smallDenominator());
        } else {
            BigInteger bottom = value.denominator();
            large = new Large(value.numerator(), bottom.multiply(BigInteger.valueOf(epsilons)), bottom);
        }
    }

    public Rational real() {
        return large == null ? Rational.of(real, denominator) : Rational.of(large.real, large.denominator);
    }

    public Rational epsilon() {
        return large == null ? Rational.of(epsilon, denominator) : Rational.of(large.epsilon, large.denominator);
    }

    public int epsilonSign() {
        return large == null ? Long.signum(epsilon) : large.epsilon.signum();
    }

    public int signum() {
        int realSign = large == null ? Long.signum(real) : large.real.signum();
        return realSign != 0 ? realSign : epsilonSign();
    }

    public boolean isInteger() {
        return epsilonSign() == 0 && (large == null ? denominator == 1 : large.denominator.equals(BigInteger.ONE));
    }

    public Rational floor() {
        Rational value = real();
        return value.isInteger() && epsilonSign() < 0 ? value.subtract(Rational.ONE) : value.floor();
    }

    public Rational ceiling() {
        return isInteger() ? real() : floor().add(Rational.ONE);
    }

    /** Makes a derived bound comparable with those of atoms: whole for an integer, else with at most one epsilon. */
    public void roundAsBound(boolean upper, boolean integer) {
        if (integer && !isInteger()) {
            set(upper ? floor() : ceiling(), 0);
        } else if (epsilonSign() != 0) {
            set(real(), epsilonSign());
        }
    }

    public void negate() {
        real = -real;
        epsilon = -epsilon;
        if (large != null) {
            large = new Large(large.real.negate(), large.epsilon.negate(), large.denominator);
        }
    }

    public void add(DeltaRational other) {
        addMultiple(other, 1, 1);
    }

    public void setDifference(DeltaRational minuend, DeltaRational subtrahend) {
        set(minuend);
        addMultiple(subtrahend, -1, 1);
    }

    public void addMultiple(DeltaRational other, Rational factor) {
        if (factor.isSmall()) {
            addMultiple(other, factor.smallNumerator(), factor.smallDenominator());
        } else {
            addMultiple(other, factor.numerator(), factor.denominator());
        }
    }

    /** Adds {@code other * top / bottom}, where the bottom is not zero. */
    public void addMultiple(DeltaRational other, long top, long bottom) {
        if (large == null && other.large == null) {
            long times = bottom < 0 ? -top : top;
            long over = Math.abs(bottom);
            if (Longs.productFits(other.magnitude(), Math.abs(times) | over)
                    && addSmall(other.real * times, other.epsilon * times, other.denominator * over)) {
                return;
            }
        }
        addMultiple(other, BigInteger.valueOf(top), BigInteger.valueOf(bottom));
    }

    public void addMultiple(DeltaRational other, BigInteger top, BigInteger bottom) {
        if (other.signum() == 0) {
            return;
        }
        Large mine = widened();
        Large theirs = other.widened();
        BigInteger times = bottom.signum() < 0 ? top.negate() : top;
        BigInteger over = Longs.times(theirs.denominator, bottom.abs());
        if (over.equals(mine.denominator)) {
            setLarge(
                    mine.real.add(Longs.times(theirs.real, times)),
                    mine.epsilon.add(Longs.times(theirs.epsilon, times)),
                    over);
        } else {
            times = Longs.times(times, mine.denominator);
            setLarge(
                    Longs.times(mine.real, over).add(Longs.times(theirs.real, times)),
                    Longs.times(mine.epsilon, over).add(Longs.times(theirs.epsilon, times)),
                    Longs.times(mine.denominator, over));
        }
    }

    private boolean addSmall(long addedReal, long addedEpsilon, long over) {
        long mine = 1;
        long theirs = 1;
        if (over != denominator) {
            long common = Longs.gcd(over, denominator);
            mine = over / common;
            theirs = denominator / common;
            if (!Longs.productFits(magnitude(), mine)
                    || !Longs.productFits(Math.abs(addedReal) | Math.abs(addedEpsilon), theirs)) {
                return false;
            }
        }
        long newReal = real * mine + addedReal * theirs;
        long newEpsilon = epsilon * mine + addedEpsilon * theirs;
        if (!Longs.fits(Math.abs(newReal) | Math.abs(newEpsilon))) {
            return false;
        }
        real = newReal;
        epsilon = newEpsilon;
        denominator *= mine;
        if (denominator != 1) {
            reduce();
        }
        return true;
    }

    private void reduce() {
        long common = Longs.gcd(Math.abs(epsilon), Longs.gcd(Math.abs(real), denominator));
        if (common != 1) {
            real /= common;
            epsilon /= common;
            denominator /= common;
        }
    }

    private void setSmall(long newReal, long newEpsilon, long newDenominator) {
        real = newReal;
        epsilon = newEpsilon;
        denominator = newDenominator;
        large = null;
    }

    private void setLarge(BigInteger newReal, BigInteger newEpsilon, BigInteger newDenominator) {
        BigInteger common = Longs.gcd(newEpsilon, Longs.gcd(newReal, newDenominator));
        Large reduced = common.equals(BigInteger.ONE)
                ? new Large(newReal, newEpsilon, newDenominator)
                : new Large(newReal.divide(common), newEpsilon.divide(common), newDenominator.divide(common));
        if (Longs.fits(reduced.real) && Longs.fits(reduced.epsilon) && Longs.fits(reduced.denominator)) {
            setSmall(reduced.real.longValue(), reduced.epsilon.longValue(), reduced.denominator.longValue());
        } else {
            large = reduced;
        }
    }

    private long magnitude() {
        return Math.abs(real) | Math.abs(epsilon) | denominator;
    }

    private Large widened() {
        return large != null
                ? large
                : new Large(BigInteger.valueOf(real), BigInteger.valueOf(epsilon), BigInteger.valueOf(denominator));
    }

    public int compare(DeltaRational other) {
        if (large != null || other.large != null) {
            return compareLarge(other);
        }
        if (denominator == other.denominator) {
            return real != other.real ? Long.compare(real, other.real) : Long.compare(epsilon, other.epsilon);
        }
        int order = Longs.compareProducts(real, other.denominator, other.real, denominator);
        return order != 0 ? order : Longs.compareProducts(epsilon, other.denominator, other.epsilon, denominator);
    }

    private int compareLarge(DeltaRational other) {
        if (signum() != other.signum()) {
            return Integer.compare(signum(), other.signum());
        }
        if ((large == null || other.large == null) && isInteger() && other.isInteger()) {
            return large == null ? -signum() : signum();
        }
        Large mine = widened();
        Large theirs = other.widened();
        int order = Longs.times(mine.real, theirs.denominator).compareTo(Longs.times(theirs.real, mine.denominator));
        return order != 0
                ? order
                : Longs.times(mine.epsilon, theirs.denominator)
                        .compareTo(Longs.times(theirs.epsilon, mine.denominator));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof DeltaRational that && compare(that) == 0;
    }

    @Override
    public int hashCode() {
        return large == null
                ? Long.hashCode((real * 1_000_003 + epsilon) * 31 + denominator)
                : large.real.hashCode() * 31 + large.epsilon.hashCode();
    }
}
