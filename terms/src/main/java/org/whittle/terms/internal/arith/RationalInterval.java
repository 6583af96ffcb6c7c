package org.whittle.terms.internal.arith;

import java.math.BigInteger;
import org.whittle.terms.Rational;

/**
 * The numbers between two ends, each of which may be open or infinite. An operation gives an interval that holds its
 * result for all members of the operands, none of which may be empty.
 */
public record RationalInterval(End low, End high) {
    public static final RationalInterval ALL = new RationalInterval(End.LOWEST, End.HIGHEST);
    private static final RationalInterval NOT_NEGATIVE = new RationalInterval(End.closed(Rational.ZERO), End.HIGHEST);

    /** The roots of fractions are rounded outwards to this many binary places. */
    private static final int ROOT_BITS = 16;

    /** An infinite end is open, and its value gives only its sign. */
    public record End(Rational value, boolean isOpen, boolean isInfinite) {
        public static final End LOWEST = new End(Rational.MINUS_ONE, true, true);
        public static final End HIGHEST = new End(Rational.ONE, true, true);

        public static End closed(Rational value) {
            return new End(value, false, false);
        }

        public static End of(Rational value, boolean isOpen) {
            return new End(value, isOpen, false);
        }

        private End times(End other) {
            if (value.isZero() || other.value.isZero()) {
                return of(Rational.ZERO, (isOpen || !value.isZero()) && (other.isOpen || !other.value.isZero()));
            }
            if (isInfinite || other.isInfinite) {
                return value.signum() == other.value.signum() ? HIGHEST : LOWEST;
            }
            return of(value.multiply(other.value), isOpen || other.isOpen);
        }

        private End plus(End other) {
            return isInfinite ? this : other.isInfinite ? other : of(value.add(other.value), isOpen || other.isOpen);
        }

        private End negate() {
            return new End(value.negate(), isOpen, isInfinite);
        }

        private End power(int exponent) {
            End power = this;
            for (int bit = Integer.highestOneBit(exponent) >> 1; bit > 0; bit >>= 1) {
                power = (exponent & bit) == 0
                        ? power.times(power)
                        : power.times(power).times(this);
            }
            return power;
        }

        private int comparePosition(End other) {
            int order = Integer.compare(isInfinite ? value.signum() : 0, other.isInfinite ? other.value.signum() : 0);
            return order != 0 ? order : value.compareTo(other.value);
        }

        /** Whether, as an upper end or else as a lower one, this admits less than another. */
        public boolean isTighterThan(End other, boolean upper) {
            int order = comparePosition(other);
            return order == 0 ? isOpen && !other.isOpen : order < 0 == upper;
        }

        /** The last whole number that this admits as an upper end, or else as a lower one. */
        public End whole(boolean upper) {
            if (isInfinite || (!isOpen && value.isInteger())) {
                return this;
            }
            return closed(
                    upper
                            ? value.ceiling().subtract(Rational.ONE)
                            : value.floor().add(Rational.ONE));
        }

        private End root(int exponent, boolean upper) {
            if (isInfinite) {
                return this;
            }
            if (value.signum() < 0) {
                return negate().root(exponent, !upper).negate();
            }
            int places = value.isInteger() ? 1 : ROOT_BITS;
            Rational scaled = value.multiply(Rational.of(BigInteger.ONE.shiftLeft(places * exponent)));
            BigInteger root = wholeRoot(scaled.floor().numerator(), exponent);
            boolean exact = Rational.of(root.pow(exponent)).equals(scaled);
            root = upper && !exact ? root.add(BigInteger.ONE) : root;
            return of(Rational.of(root, BigInteger.ONE.shiftLeft(places)), isOpen || !exact);
        }

        /** Newton's method, from above. */
        private static BigInteger wholeRoot(BigInteger number, int exponent) {
            BigInteger root = BigInteger.ONE.shiftLeft(number.bitLength() / exponent + 1);
            while (root.pow(exponent).compareTo(number) > 0) {
                root = root.multiply(BigInteger.valueOf(exponent - 1L))
                        .add(number.divide(root.pow(exponent - 1)))
                        .divide(BigInteger.valueOf(exponent));
            }
            return root;
        }
    }

    public static RationalInterval of(Rational point) {
        return closed(point, point);
    }

    public static RationalInterval closed(Rational low, Rational high) {
        return new RationalInterval(End.closed(low), End.closed(high));
    }

    public End end(boolean upper) {
        return upper ? high : low;
    }

    public RationalInterval withEnd(boolean upper, End end) {
        return upper ? new RationalInterval(low, end) : new RationalInterval(end, high);
    }

    public boolean isEmpty() {
        int order = low.comparePosition(high);
        return order > 0 || (order == 0 && (low.isOpen || high.isOpen));
    }

    public boolean isBounded() {
        return !low.isInfinite && !high.isInfinite;
    }

    public boolean isPoint() {
        return !low.isOpen && low.equals(high);
    }

    public boolean contains(Rational number) {
        End point = End.closed(number);
        return !low.isTighterThan(point, false) && !high.isTighterThan(point, true);
    }

    /** The length of the longer of the finite ends, numerator and denominator together. */
    public int bits() {
        return Math.max(bitsOf(low.value), bitsOf(high.value));
    }

    public static int bitsOf(Rational number) {
        return number.isSmall()
                ? 2 * Long.SIZE
                        - Long.numberOfLeadingZeros(Math.abs(number.smallNumerator()))
                        - Long.numberOfLeadingZeros(number.smallDenominator())
                : number.numerator().bitLength() + number.denominator().bitLength();
    }

    public RationalInterval intersection(RationalInterval other) {
        return new RationalInterval(
                low.isTighterThan(other.low, false) ? low : other.low,
                high.isTighterThan(other.high, true) ? high : other.high);
    }

    public RationalInterval hull(RationalInterval other) {
        return new RationalInterval(
                low.isTighterThan(other.low, false) ? other.low : low,
                high.isTighterThan(other.high, true) ? other.high : high);
    }

    public RationalInterval negate() {
        return new RationalInterval(high.negate(), low.negate());
    }

    public RationalInterval plus(RationalInterval other) {
        return new RationalInterval(low.plus(other.low), high.plus(other.high));
    }

    public RationalInterval times(RationalInterval other) {
        return spanning(low.times(other.low), high.times(other.high))
                .hull(spanning(low.times(other.high), high.times(other.low)));
    }

    private static RationalInterval spanning(End one, End another) {
        return new RationalInterval(one, one).hull(new RationalInterval(another, another));
    }

    /** The exponent is positive. */
    public RationalInterval power(int exponent) {
        RationalInterval base = exponent % 2 == 0 ? abs() : this;
        return exponent == 1 ? this : new RationalInterval(base.low.power(exponent), base.high.power(exponent));
    }

    public RationalInterval abs() {
        return contains(Rational.ZERO)
                ? hull(negate()).intersection(NOT_NEGATIVE)
                : high.value.signum() > 0 ? this : negate();
    }

    /** Holds each number that some member of the factor takes into this interval. */
    public RationalInterval dividedBy(RationalInterval factor) {
        if (!factor.contains(Rational.ZERO)) {
            return times(factor.reciprocal());
        }
        if (contains(Rational.ZERO) || factor.isPoint()) {
            return ALL;
        }
        // The factor is not zero, then, which helps if that is one of its ends.
        End nearZero = End.of(Rational.ZERO, true);
        return factor.low.value.isZero() || factor.high.value.isZero()
                ? times(factor.withEnd(factor.high.value.isZero(), nearZero).reciprocal())
                : ALL;
    }

    private RationalInterval reciprocal() {
        return new RationalInterval(reciprocal(high, End.LOWEST), reciprocal(low, End.HIGHEST));
    }

    private static End reciprocal(End end, End ofZero) {
        return end.isInfinite
                ? End.of(Rational.ZERO, true)
                : end.value.isZero() ? ofZero : End.of(end.value.reciprocal(), end.isOpen);
    }

    /** Holds the members of another interval whose power is in this one. It may be empty. */
    public RationalInterval rootsWithin(int exponent, RationalInterval candidates) {
        RationalInterval powers = exponent % 2 == 0 ? intersection(NOT_NEGATIVE) : this;
        if (powers.isEmpty()) {
            return powers;
        }
        RationalInterval roots =
                new RationalInterval(powers.low.root(exponent, false), powers.high.root(exponent, true));
        RationalInterval positive = roots.intersection(candidates);
        RationalInterval negative = roots.negate().intersection(candidates);
        return exponent % 2 == 1 || negative.isEmpty()
                ? positive
                : positive.isEmpty() ? negative : positive.hull(negative);
    }
}
