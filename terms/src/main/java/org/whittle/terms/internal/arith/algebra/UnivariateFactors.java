package org.whittle.terms.internal.arith.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.whittle.terms.Budget;

/** Factors polynomials over the integers by Zassenhaus's method: modulo a prime, then lifting, then recombining. */
public final class UnivariateFactors {
    /** More primes prove more polynomials irreducible without lifting, and offer fewer pieces to recombine. */
    private static final int PRIMES_COMPARED = 4;

    /** Small primes often give repeated factors, and large ones make powers dear. */
    private static final int PRIMES_ABOVE = 100;

    private UnivariateFactors() {}

    /** The different primitive irreducible factors of positive degree, of a polynomial that is not zero. */
    public static List<UnivariatePolynomial> of(UnivariatePolynomial polynomial, Budget budget) {
        UnivariatePolynomial whole = polynomial.primitive(budget);
        if (whole.degree() > 2) {
            UnivariatePolynomial repeated = UnivariateGcd.of(whole, whole.derivative(), budget);
            whole = Objects.requireNonNull(whole.dividedBy(repeated, budget));
        }
        if (whole.degree() < 2) {
            return whole.degree() < 1 ? List.of() : List.of(whole);
        }
        return whole.degree() == 2 ? ofQuadratic(whole, budget) : ofSquareFree(whole, budget);
    }

    private static List<UnivariatePolynomial> ofQuadratic(UnivariatePolynomial whole, Budget budget) {
        BigInteger linear = whole.coefficient(1);
        BigInteger discriminant = IntegerWork.product(linear, linear, budget)
                .subtract(IntegerWork.product(whole.leading(), whole.coefficient(0), budget)
                        .shiftLeft(2));
        BigInteger root = discriminant.signum() < 0 ? BigInteger.ZERO : IntegerWork.squareRoot(discriminant, budget);
        if (!root.multiply(root).equals(discriminant)) {
            return List.of(whole);
        }
        List<UnivariatePolynomial> factors = new ArrayList<>();
        for (BigInteger offset : root.signum() == 0 ? List.of(root) : List.of(root, root.negate())) {
            factors.add(
                    UnivariatePolynomial.of(linear.add(offset), whole.leading().shiftLeft(1))
                            .primitive(budget));
        }
        return factors;
    }

    private static List<UnivariatePolynomial> ofSquareFree(UnivariatePolynomial whole, Budget budget) {
        BitSet degrees = new BitSet();
        degrees.set(0, whole.degree() + 1);
        ModularFactors best = null;
        int prime = PRIMES_ABOVE;
        for (int compared = 0; best == null || compared < PRIMES_COMPARED; ) {
            prime = PrimeField.primeAfter(prime);
            PrimeField field = new PrimeField(prime, budget);
            long[] image = field.image(whole);
            if (image.length <= whole.degree() || field.gcd(image, field.image(whole.derivative())).length > 1) {
                continue;
            }
            compared++;
            ModularFactors modular = new ModularFactors(field, field.monic(image));
            degrees.and(modular.divisorDegrees());
            if (degrees.cardinality() == 2) {
                return List.of(whole);
            }
            best = best == null || modular.count() < best.count() ? modular : best;
        }
        return Recombination.factors(whole, best, degrees, budget);
    }
}
