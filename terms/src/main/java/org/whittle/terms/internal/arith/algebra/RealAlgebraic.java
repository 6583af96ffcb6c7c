package org.whittle.terms.internal.arith.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Budget;
import org.whittle.terms.Rational;

/**
 * A rational number, or a real root of an irreducible polynomial, named by its place among that polynomial's real roots.
 * Each number has one such form, so equality needs no arithmetic, and two different numbers are ordered by approximating
 * them until they part. Threads may share a number: only its best approximation changes, and any one of them is right.
 */
public final class RealAlgebraic {
    private final @Nullable Rational rational;
    private final UnivariatePolynomial polynomial;
    private final int index;
    private final @Nullable RootBracket isolating;
    private volatile @Nullable RootBracket best;

    private RealAlgebraic(
            @Nullable Rational rational, UnivariatePolynomial polynomial, int index, @Nullable RootBracket bracket) {
        this.rational = rational;
        this.polynomial = polynomial;
        this.index = index;
        this.isolating = bracket;
        this.best = bracket;
    }

    public static RealAlgebraic of(Rational value) {
        return new RealAlgebraic(
                value, UnivariatePolynomial.of(value.numerator().negate(), value.denominator()), 1, null);
    }

    /** The different real roots of a polynomial that is not zero, in ascending order. */
    public static List<RealAlgebraic> rootsOf(UnivariatePolynomial polynomial, Budget budget) {
        List<RealAlgebraic> roots = new ArrayList<>();
        for (UnivariatePolynomial factor : UnivariateFactors.of(polynomial, budget)) {
            roots.addAll(rootsOfIrreducible(factor, budget));
        }
        roots.sort((left, right) -> left.compareTo(right, budget));
        return roots;
    }

    /** As {@link #rootsOf}, for a polynomial that is known to be primitive and irreducible. */
    public static List<RealAlgebraic> rootsOfIrreducible(UnivariatePolynomial polynomial, Budget budget) {
        if (polynomial.degree() == 1) {
            return List.of(of(Rational.of(polynomial.coefficient(0).negate(), polynomial.leading())));
        }
        List<RealAlgebraic> roots = new ArrayList<>();
        for (RootBracket bracket : RootBracket.isolate(polynomial, budget)) {
            roots.add(new RealAlgebraic(null, polynomial, roots.size() + 1, bracket));
        }
        return roots;
    }

    public boolean isRational() {
        return rational != null;
    }

    /** The value of a number that {@link #isRational}. */
    public Rational rational() {
        return Objects.requireNonNull(rational);
    }

    /** The minimal polynomial: irreducible, with coprime coefficients of which the leading one is positive. */
    public UnivariatePolynomial polynomial() {
        return polynomial;
    }

    public int degree() {
        return polynomial.degree();
    }

    /** The place among the real roots of the polynomial, from 1. */
    public int index() {
        return index;
    }

    /** An end of an interval in which an irrational number is its polynomial's only root. It never changes. */
    public Rational isolatingBound(boolean upper) {
        RootBracket bracket = Objects.requireNonNull(isolating);
        return binaryFraction(upper ? bracket.floor().add(BigInteger.ONE) : bracket.floor(), bracket.bits());
    }

    /** The number of units of {@code 2^-bits}, as a fraction. */
    public static Rational binaryFraction(BigInteger units, int bits) {
        return bits <= 0 ? Rational.of(units.shiftLeft(-bits)) : Rational.of(units, BigInteger.ONE.shiftLeft(bits));
    }

    public int signum() {
        if (rational != null) {
            return rational.signum();
        }
        return Objects.requireNonNull(isolating).floor().signum() < 0 ? -1 : 1;
    }

    /** The number times {@code 2^bits}, rounded down. The bits are not negative. */
    public BigInteger floor(int bits, Budget budget) {
        RootBracket bracket = best;
        if (bracket == null) {
            BigInteger[] division = IntegerWork.quotientAndRemainder(
                    rational().numerator().shiftLeft(bits), rational().denominator(), budget);
            return division[1].signum() < 0 ? division[0].subtract(BigInteger.ONE) : division[0];
        }
        if (bracket.bits() < bits) {
            bracket = bracket.refined(polynomial, bits, budget);
            best = bracket;
        }
        return bracket.floor().shiftRight(bracket.bits() - bits);
    }

    public Enclosure enclosure(int bits, Budget budget) {
        BigInteger floor = floor(bits, budget);
        return new Enclosure(floor, floor.add(BigInteger.ONE), bits);
    }

    public int compareTo(RealAlgebraic other, Budget budget) {
        budget.spend(1);
        if (rational != null && other.rational != null) {
            return rational.compareTo(other.rational);
        }
        if (polynomial.equals(other.polynomial)) {
            return Integer.compare(index, other.index);
        }
        int order = 0;
        for (int bits = 0; order == 0; bits = 2 * bits + 4) {
            order = floor(bits, budget).compareTo(other.floor(bits, budget));
        }
        return order;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RealAlgebraic that && index == that.index && polynomial.equals(that.polynomial);
    }

    @Override
    public int hashCode() {
        return 31 * polynomial.hashCode() + index;
    }

    @Override
    public String toString() {
        return rational != null ? rational.toString() : "(root-obj " + polynomial + " " + index + ")";
    }
}
