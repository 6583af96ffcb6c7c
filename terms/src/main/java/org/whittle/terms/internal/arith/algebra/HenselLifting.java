package org.whittle.terms.internal.arith.algebra;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import org.whittle.terms.Budget;

/** Turns a factorisation modulo a prime into one modulo a power of it. Each step doubles the exponent. */
final class HenselLifting {
    final BigInteger modulus;

    private final PrimeField field;
    private final Budget budget;
    private final ArrayDeque<BigInteger> moduli = new ArrayDeque<>();

    /** For a modulus of at least this many bits. */
    HenselLifting(PrimeField field, int bits, Budget budget) {
        this.field = field;
        this.budget = budget;
        BigInteger prime = BigInteger.valueOf(field.prime);
        int last = 2 + bits / (prime.bitLength() - 1);
        for (int exponent = last; exponent > 1; exponent = (exponent + 1) / 2) {
            moduli.push(prime.pow(exponent));
        }
        this.modulus = moduli.getLast();
    }

    /** Monic polynomials whose product, times the leading coefficient, is the whole modulo {@link #modulus}. */
    List<UnivariatePolynomial> lift(UnivariatePolynomial whole, List<long[]> factors) {
        List<UnivariatePolynomial> lifted = new ArrayList<>();
        budget.spend(16 * IntegerWork.words(modulus) * IntegerWork.words(modulus));
        split(reduced(whole.times(whole.leading().modInverse(modulus), budget), modulus), factors, lifted);
        return lifted;
    }

    private void split(UnivariatePolynomial whole, List<long[]> factors, List<UnivariatePolynomial> lifted) {
        if (factors.size() == 1) {
            lifted.add(whole);
            return;
        }
        List<long[]> firstHalf = factors.subList(0, factors.size() / 2);
        List<long[]> secondHalf = factors.subList(factors.size() / 2, factors.size());
        long[] first = product(firstHalf);
        long[] second = product(secondHalf);
        UnivariatePolynomial divisor = PrimeField.lifted(first);
        UnivariatePolynomial cofactor = PrimeField.lifted(second);
        UnivariatePolynomial inverse = PrimeField.lifted(field.inverseModulo(second, first));
        // Newton's method, both for the divisor and for the cofactor's inverse modulo the divisor.
        for (BigInteger next : moduli) {
            UnivariatePolynomial error = divide(whole, divisor, next)[1];
            divisor = reduced(divisor.plus(divide(error.times(inverse, budget), divisor, next)[1], budget), next);
            cofactor = divide(whole, divisor, next)[0];
            if (!next.equals(modulus)) {
                UnivariatePolynomial unit = divide(inverse.times(cofactor, budget), divisor, next)[1];
                UnivariatePolynomial correction =
                        UnivariatePolynomial.of(BigInteger.TWO).minus(unit, budget);
                inverse = divide(inverse.times(correction, budget), divisor, next)[1];
            }
        }
        split(divisor, firstHalf, lifted);
        split(cofactor, secondHalf, lifted);
    }

    private long[] product(List<long[]> factors) {
        long[] product = PrimeField.ONE;
        for (long[] factor : factors) {
            product = field.times(product, factor);
        }
        return product;
    }

    /** The quotient and the remainder by a monic divisor. */
    private UnivariatePolynomial[] divide(UnivariatePolynomial dividend, UnivariatePolynomial divisor, BigInteger by) {
        BigInteger[] rest = new BigInteger[dividend.degree() + 1];
        for (int i = 0; i < rest.length; i++) {
            rest[i] = dividend.coefficient(i);
        }
        BigInteger[] quotient = new BigInteger[Math.max(0, rest.length - divisor.degree())];
        for (int i = quotient.length - 1; i >= 0; i--) {
            quotient[i] = IntegerWork.balanced(rest[i + divisor.degree()], by, budget);
            rest[i + divisor.degree()] = BigInteger.ZERO;
            for (int j = 0; j < divisor.degree(); j++) {
                rest[i + j] = rest[i + j].subtract(IntegerWork.product(quotient[i], divisor.coefficient(j), budget));
            }
        }
        return new UnivariatePolynomial[] {UnivariatePolynomial.of(quotient), reduced(UnivariatePolynomial.of(rest), by)
        };
    }

    /** With each coefficient as near to zero as it can be. */
    UnivariatePolynomial reduced(UnivariatePolynomial polynomial, BigInteger by) {
        BigInteger[] result = new BigInteger[polynomial.degree() + 1];
        for (int i = 0; i < result.length; i++) {
            result[i] = IntegerWork.balanced(polynomial.coefficient(i), by, budget);
        }
        return UnivariatePolynomial.of(result);
    }
}
