package org.whittle.terms.internal.arith.algebra;

import java.math.BigInteger;
import java.util.Arrays;
import org.whittle.terms.Budget;

/**
 * Polynomials modulo a prime, as arrays of residues from the constant upwards, of which the last is not zero. The prime
 * is small enough that the products of a whole row add up in a {@code long} before they are reduced.
 */
final class PrimeField {
    static final int PRIME_LIMIT = 1 << 23;
    static final long[] ONE = {1};

    final int prime;
    private final Budget budget;

    PrimeField(int prime, Budget budget) {
        this.prime = prime;
        this.budget = budget;
    }

    /** The least prime above a number that is at least 2. */
    static int primeAfter(int number) {
        int candidate = (number + 1) | 1;
        for (int divisor = 3; divisor * divisor <= candidate; divisor += 2) {
            if (candidate % divisor == 0) {
                candidate += 2;
                divisor = 1;
            }
        }
        return candidate;
    }

    long residue(BigInteger number) {
        budget.spend(IntegerWork.words(number));
        return number.bitLength() < Long.SIZE
                ? Math.floorMod(number.longValue(), prime)
                : number.mod(BigInteger.valueOf(prime)).longValue();
    }

    long[] image(UnivariatePolynomial polynomial) {
        long[] result = new long[polynomial.degree() + 1];
        for (int i = 0; i < result.length; i++) {
            result[i] = residue(polynomial.coefficient(i));
        }
        return reduced(result, result.length);
    }

    static UnivariatePolynomial lifted(long[] polynomial) {
        BigInteger[] result = new BigInteger[polynomial.length];
        for (int i = 0; i < result.length; i++) {
            result[i] = BigInteger.valueOf(polynomial[i]);
        }
        return UnivariatePolynomial.of(result);
    }

    /** The polynomial of the first entries, which are overwritten. */
    long[] reduced(long[] entries, int count) {
        int length = 0;
        for (int i = 0; i < count; i++) {
            entries[i] = Math.floorMod(entries[i], prime);
            length = entries[i] == 0 ? length : i + 1;
        }
        budget.spend(1 + count / 4);
        return length == entries.length ? entries : Arrays.copyOf(entries, length);
    }

    long inverse(long residue) {
        long result = 1;
        for (int bit = Integer.highestOneBit(prime - 2); bit > 0; bit >>= 1) {
            result = result * result % prime;
            result = ((prime - 2) & bit) == 0 ? result : result * residue % prime;
        }
        budget.spend(8);
        return result;
    }

    long[] minus(long[] left, long[] right) {
        long[] result = Arrays.copyOf(left, Math.max(left.length, right.length));
        addMultiple(result, 0, right, -1);
        return reduced(result, result.length);
    }

    long[] times(long[] left, long[] right) {
        long[] result = new long[left.length + right.length];
        for (int i = 0; i < left.length; i++) {
            addMultiple(result, i, right, left[i]);
        }
        return reduced(result, result.length);
    }

    /** Adds without reducing. */
    void addMultiple(long[] target, int offset, long[] source, long factor) {
        budget.spend(1 + source.length / 32);
        for (int i = 0; i < source.length; i++) {
            target[offset + i] += factor * source[i];
        }
    }

    long[] monic(long[] polynomial) {
        return times(new long[] {inverse(polynomial[polynomial.length - 1])}, polynomial);
    }

    /** The quotient and the remainder. */
    long[][] divide(long[] dividend, long[] divisor) {
        int degree = divisor.length - 1;
        long[] rest = dividend.clone();
        long[] quotient = new long[Math.max(0, dividend.length - degree)];
        long scale = divisor[degree] == 1 ? 1 : inverse(divisor[degree]);
        for (int i = quotient.length - 1; i >= 0; i--) {
            quotient[i] = Math.floorMod(rest[i + degree], prime) * scale % prime;
            addMultiple(rest, i, divisor, -quotient[i]);
        }
        return new long[][] {quotient, reduced(rest, Math.min(degree, rest.length))};
    }

    long[] timesModulo(long[] left, long[] right, long[] modulus) {
        return divide(times(left, right), modulus)[1];
    }

    long[] power(long[] base, int exponent, long[] modulus) {
        long[] result = ONE;
        for (int bit = Integer.highestOneBit(exponent); bit > 0; bit >>= 1) {
            result = timesModulo(result, result, modulus);
            result = (exponent & bit) == 0 ? result : timesModulo(result, base, modulus);
        }
        return result;
    }

    /** The monic greatest common divisor of two polynomials that are not both zero. */
    long[] gcd(long[] left, long[] right) {
        long[] previous = left;
        long[] current = right;
        while (current.length > 0) {
            long[] next = divide(previous, current)[1];
            previous = current;
            current = next;
        }
        return monic(previous);
    }

    /** The inverse of a polynomial modulo one that is coprime to it. */
    long[] inverseModulo(long[] polynomial, long[] modulus) {
        long[] previous = modulus;
        long[] current = divide(polynomial, modulus)[1];
        long[] previousFactor = {};
        long[] factor = ONE;
        while (current.length > 1) {
            long[][] step = divide(previous, current);
            long[] nextFactor = minus(previousFactor, times(step[0], factor));
            previous = current;
            current = step[1];
            previousFactor = factor;
            factor = nextFactor;
        }
        return times(new long[] {inverse(current[0])}, factor);
    }
}
