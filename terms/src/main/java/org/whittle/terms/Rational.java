package org.whittle.terms;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.internal.Hashing;
import org.whittle.terms.internal.NumberSize;

/**
 * An exact fraction in lowest terms: a pair of {@code long}s that overflows into {@link BigInteger}s. An operation on two
 * huge numbers throws {@link ArithmeticException} rather than take minutes: past 8,388,608 bits together for a product
 * of integers, and past 131,072 where a fraction must be reduced.
 */
public final class Rational implements Comparable<Rational> {
    public static final Rational ZERO = new Rational(0, 1);
    public static final Rational ONE = new Rational(1, 1);
    public static final Rational MINUS_ONE = new Rational(-1, 1);

    /** Never a small numerator, so that negation is safe and it can signal overflow. */
    private static final long OVERFLOW = Long.MIN_VALUE;

    private final long numerator;
    private final long denominator;
    private final @Nullable Large large;

    private static final class Large {
        final BigInteger numerator;
        final BigInteger denominator;

        Large(BigInteger numerator, BigInteger denominator) {
            this.numerator = numerator;
            this.denominator = denominator;
        }
    }

    private Rational(long numerator, long denominator) {
        this.numerator = numerator;
        this.denominator = denominator;
        this.large = null;
    }

    private Rational(Large large) {
        this.numerator = 0;
        this.denominator = 0;
        this.large = large;
    }

    public static Rational of(long value) {
        if (value == OVERFLOW) {
            return of(BigInteger.valueOf(value));
        }
        return value == 0 ? ZERO : value == 1 ? ONE : value == -1 ? MINUS_ONE : new Rational(value, 1);
    }

    public static Rational of(BigInteger value) {
        return reduced(value, BigInteger.ONE);
    }

    public static Rational of(BigDecimal value) {
        return value.scale() <= 0
                ? of(value.toBigIntegerExact())
                : of(value.unscaledValue(), BigInteger.TEN.pow(value.scale()));
    }

    /**
     * The quotient.
     *
     * @throws ArithmeticException if the denominator is zero
     */
    public static Rational of(long numerator, long denominator) {
        if (denominator == 1) {
            return of(numerator);
        }
        if (denominator == 0 || numerator == OVERFLOW || denominator == OVERFLOW) {
            return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
        }
        long common = gcd(Math.abs(numerator), Math.abs(denominator)) * Long.signum(denominator);
        return new Rational(numerator / common, denominator / common);
    }

    /**
     * The quotient.
     *
     * @throws ArithmeticException if the denominator is zero
     */
    public static Rational of(BigInteger numerator, BigInteger denominator) {
        if (denominator.signum() == 0) {
            throw new ArithmeticException("division by zero");
        }
        if (denominator.equals(BigInteger.ONE)) {
            return of(numerator);
        }
        BigInteger common = numerator.gcd(denominator);
        BigInteger divisor = denominator.signum() < 0 ? common.negate() : common;
        return reduced(numerator.divide(divisor), denominator.divide(divisor));
    }

    private static Rational reduced(BigInteger numerator, BigInteger denominator) {
        if (numerator.bitLength() < Long.SIZE
                && denominator.bitLength() < Long.SIZE
                && numerator.longValue() != OVERFLOW) {
            return new Rational(numerator.longValue(), denominator.longValue());
        }
        return new Rational(new Large(numerator, denominator));
    }

    public BigInteger numerator() {
        return large != null ? large.numerator : BigInteger.valueOf(numerator);
    }

    /** Always positive. */
    public BigInteger denominator() {
        return large != null ? large.denominator : BigInteger.valueOf(denominator);
    }

    /** Whether the magnitudes of numerator and denominator each fit a {@code long}. */
    public boolean isSmall() {
        return large == null;
    }

    /** The numerator of a fraction that {@link #isSmall}. */
    public long smallNumerator() {
        requireSmall();
        return numerator;
    }

    /** The denominator of a fraction that {@link #isSmall}. */
    public long smallDenominator() {
        requireSmall();
        return denominator;
    }

    private void requireSmall() {
        if (large != null) {
            throw new ArithmeticException("the fraction does not fit a pair of longs");
        }
    }

    public int signum() {
        return large != null ? large.numerator.signum() : Long.signum(numerator);
    }

    public boolean isZero() {
        return numerator == 0 && large == null;
    }

    public boolean isOne() {
        return numerator == 1 && denominator == 1;
    }

    public boolean isInteger() {
        return large != null ? large.denominator.equals(BigInteger.ONE) : denominator == 1;
    }

    public Rational negate() {
        return large != null
                ? new Rational(new Large(large.numerator.negate(), large.denominator))
                : new Rational(-numerator, denominator);
    }

    public Rational abs() {
        return signum() < 0 ? negate() : this;
    }

    public Rational add(Rational other) {
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        if (large == null && other.large == null) {
            boolean alike = denominator == other.denominator;
            long top = alike
                    ? sum(numerator, other.numerator)
                    : sum(product(numerator, other.denominator), product(other.numerator, denominator));
            long bottom = alike ? denominator : product(denominator, other.denominator);
            if (top != OVERFLOW && bottom != OVERFLOW) {
                return of(top, bottom);
            }
        }
        if (isInteger() && other.isInteger()) {
            return of(numerator().add(other.numerator()));
        }
        if (!isInteger() && !other.isInteger()) {
            NumberSize.require(this, other, NumberSize.MAX_FRACTION_BITS);
        }
        BigInteger top =
                numerator().multiply(other.denominator()).add(other.numerator().multiply(denominator()));
        BigInteger bottom = denominator().multiply(other.denominator());
        // Adding an integer cannot create a common factor.
        return isInteger() || other.isInteger() ? reduced(top, bottom) : of(top, bottom);
    }

    public Rational subtract(Rational other) {
        return add(other.negate());
    }

    public Rational multiply(Rational other) {
        if (isOne() || other.isOne()) {
            return isOne() ? other : this;
        }
        if (large == null && other.large == null) {
            long top = product(numerator, other.numerator);
            long bottom = product(denominator, other.denominator);
            if (top != OVERFLOW && bottom != OVERFLOW) {
                return of(top, bottom);
            }
        }
        boolean isWhole = isInteger() && other.isInteger();
        NumberSize.require(this, other, isWhole ? NumberSize.MAX_PRODUCT_BITS : NumberSize.MAX_FRACTION_BITS);
        return of(numerator().multiply(other.numerator()), denominator().multiply(other.denominator()));
    }

    /**
     * The quotient.
     *
     * @throws ArithmeticException if the divisor is zero
     */
    public Rational divide(Rational divisor) {
        return multiply(divisor.reciprocal());
    }

    /**
     * One over this.
     *
     * @throws ArithmeticException if this is zero
     */
    public Rational reciprocal() {
        if (isZero()) {
            throw new ArithmeticException("division by zero");
        }
        if (large == null) {
            return new Rational(denominator * Long.signum(numerator), Math.abs(numerator));
        }
        BigInteger top = signum() < 0 ? large.denominator.negate() : large.denominator;
        return new Rational(new Large(top, large.numerator.abs()));
    }

    public Rational floor() {
        if (isInteger()) {
            return this;
        }
        if (large == null) {
            return of(Math.floorDiv(numerator, denominator));
        }
        return of(
                large.numerator.subtract(large.numerator.mod(large.denominator)).divide(large.denominator));
    }

    public Rational ceiling() {
        return isInteger() ? this : floor().add(ONE);
    }

    /** The largest fraction of which both are whole multiples; zero only if both are zero. */
    public Rational gcd(Rational other) {
        if (denominator == 1 && other.denominator == 1) {
            return of(gcd(Math.abs(numerator), Math.abs(other.numerator)));
        }
        BigInteger multiple =
                denominator().divide(denominator().gcd(other.denominator())).multiply(other.denominator());
        return of(numerator().gcd(other.numerator()), multiple);
    }

    private static long gcd(long one, long another) {
        long left = one;
        long right = another;
        while (right != 0) {
            long remainder = left % right;
            left = right;
            right = remainder;
        }
        return left;
    }

    private static long sum(long left, long right) {
        long sum = left + right;
        return left == OVERFLOW || right == OVERFLOW || ((left ^ sum) & (right ^ sum)) < 0 ? OVERFLOW : sum;
    }

    private static long product(long left, long right) {
        long low = left * right;
        boolean narrow = (Math.abs(left) | Math.abs(right)) >>> 31 == 0;
        return narrow || Math.multiplyHigh(left, right) == low >> 63 ? low : OVERFLOW;
    }

    @Override
    public int compareTo(Rational other) {
        if (large == null && other.large == null) {
            if (denominator == other.denominator) {
                return Long.compare(numerator, other.numerator);
            }
            long left = product(numerator, other.denominator);
            long right = product(other.numerator, denominator);
            if (left != OVERFLOW && right != OVERFLOW) {
                return Long.compare(left, right);
            }
        }
        if (signum() != other.signum()) {
            return Integer.compare(signum(), other.signum());
        }
        if (isInteger() && other.isInteger()) {
            return numerator().compareTo(other.numerator());
        }
        return numerator()
                .multiply(other.denominator())
                .compareTo(other.numerator().multiply(denominator()));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Rational that
                && numerator == that.numerator
                && denominator == that.denominator
                && (large == null
                        || (numerator().equals(that.numerator())
                                && denominator().equals(that.denominator())));
    }

    @Override
    public int hashCode() {
        return (int)
                (large != null
                        ? Hashing.combine(large.numerator.hashCode(), large.denominator.hashCode())
                        : Hashing.combine(numerator, denominator));
    }

    /** As in {@code -3} or {@code 1/2}. */
    @Override
    public String toString() {
        return isInteger() ? numerator().toString() : numerator() + "/" + denominator();
    }
}
