package org.whittle.terms.internal.arith.algebra;

import java.math.BigInteger;
import org.whittle.terms.Budget;
import org.whittle.terms.internal.NumberSize;

/** Greatest common divisors, put together from their images modulo primes. Most pairs are coprime, and need one. */
public final class UnivariateGcd {
    private UnivariateGcd() {}

    /** The primitive greatest common divisor of two polynomials that are not zero. */
    public static UnivariatePolynomial of(UnivariatePolynomial left, UnivariatePolynomial right, Budget budget) {
        BigInteger leading = left.leading().abs().min(right.leading().abs());
        UnivariatePolynomial known = UnivariatePolynomial.of();
        BigInteger modulus = BigInteger.ONE;
        int leastDegree = Integer.MAX_VALUE;
        for (int prime = PrimeField.primeAfter(PrimeField.PRIME_LIMIT / 8);
                prime < PrimeField.PRIME_LIMIT;
                prime = PrimeField.primeAfter(prime)) {
            budget.spend(100);
            PrimeField field = new PrimeField(prime, budget);
            if (field.residue(leading) == 0) {
                continue;
            }
            long[] image = field.gcd(field.image(left), field.image(right));
            if (image.length == 1) {
                return UnivariatePolynomial.ONE;
            }
            // An unlucky prime gives too high a degree, and never one that is too low.
            if (image.length - 1 < leastDegree) {
                leastDegree = image.length - 1;
                known = UnivariatePolynomial.of();
                modulus = BigInteger.ONE;
            } else if (image.length - 1 > leastDegree) {
                continue;
            }
            long[] error = field.minus(field.times(new long[] {field.residue(leading)}, image), field.image(known));
            if (error.length == 0) {
                UnivariatePolynomial candidate = known.primitive(budget);
                if (left.dividedBy(candidate, budget) != null && right.dividedBy(candidate, budget) != null) {
                    return candidate;
                }
            }
            long[] step = field.times(new long[] {field.inverse(field.residue(modulus))}, error);
            for (int i = 0; i < step.length; i++) {
                step[i] -= step[i] > prime / 2 ? prime : 0;
            }
            known = known.plus(PrimeField.lifted(step).times(modulus, budget), budget);
            modulus = modulus.multiply(BigInteger.valueOf(prime));
        }
        throw new NumberSize.Exceeded();
    }
}
