package org.whittle.terms.internal.arith.algebra;

import java.math.BigInteger;
import org.whittle.terms.Budget;

/** Operations on long integers that spend by their operands' lengths before they start. */
public final class IntegerWork {
    private IntegerWork() {}

    public static BigInteger product(BigInteger left, BigInteger right, Budget budget) {
        budget.spend(1 + words(left) * words(right) / 16);
        return left.multiply(right);
    }

    public static BigInteger sum(BigInteger left, BigInteger right, Budget budget) {
        budget.spend(1 + (words(left) + words(right)) / 32);
        return left.add(right);
    }

    public static BigInteger[] quotientAndRemainder(BigInteger dividend, BigInteger divisor, Budget budget) {
        budget.spend(2 + words(dividend) * words(divisor) / 8);
        return dividend.divideAndRemainder(divisor);
    }

    public static BigInteger gcd(BigInteger left, BigInteger right, Budget budget) {
        // The library's method takes a step for each bit, where a division that leaves nothing takes one for each word.
        BigInteger rest = left.signum() == 0 ? right : quotientAndRemainder(right, left, budget)[1];
        budget.spend(rest.signum() == 0 ? 0 : 4 * words(left) * (2 + words(rest)));
        return left.gcd(rest);
    }

    /** The square root, rounded down. The library's method cannot be stopped, and on Java 17 takes seconds for long numbers. */
    public static BigInteger squareRoot(BigInteger number, Budget budget) {
        BigInteger root = BigInteger.ONE.shiftLeft((number.bitLength() + 1) / 2);
        while (root.signum() > 0) {
            BigInteger next =
                    root.add(quotientAndRemainder(number, root, budget)[0]).shiftRight(1);
            if (next.compareTo(root) >= 0) {
                break;
            }
            root = next;
        }
        return root;
    }

    /** The residue that is nearest to zero. */
    public static BigInteger balanced(BigInteger number, BigInteger modulus, Budget budget) {
        BigInteger rest = quotientAndRemainder(number, modulus, budget)[1];
        if (rest.abs().shiftLeft(1).compareTo(modulus) <= 0) {
            return rest;
        }
        return rest.signum() > 0 ? rest.subtract(modulus) : rest.add(modulus);
    }

    static long words(BigInteger number) {
        return 1L + number.bitLength() / Long.SIZE;
    }
}
