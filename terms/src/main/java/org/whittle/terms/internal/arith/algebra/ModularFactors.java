package org.whittle.terms.internal.arith.algebra;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Factors a monic polynomial without repeated factors modulo an odd prime, after Cantor and Zassenhaus. The degrees
 * come first and cheaply, so that primes can be compared before one is chosen.
 */
final class ModularFactors {
    private static final long[] X = {0, 1};

    /** The product of all factors of one degree. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Group(long[] product, int degree) {}

    final PrimeField field;
    private final long[] whole;

    /** The powers of the variable to the multiples of the prime. Raising to the prime is linear, with these rows. */
    private final long[][] frobenius;

    private final List<Group> groups = new ArrayList<>();

    ModularFactors(PrimeField field, long[] whole) {
        this.field = field;
        this.whole = whole;
        this.frobenius = new long[whole.length - 1][];
        long[] step = field.power(X, field.prime, whole);
        for (int i = 0; i < frobenius.length; i++) {
            frobenius[i] = i == 0 ? PrimeField.ONE : field.timesModulo(frobenius[i - 1], step, whole);
        }
        groupByDegree();
    }

    private long[] toThePrime(long[] polynomial) {
        long[] result = new long[frobenius.length];
        for (int i = 0; i < polynomial.length; i++) {
            field.addMultiple(result, 0, frobenius[i], polynomial[i]);
        }
        return field.reduced(result, result.length);
    }

    private void groupByDegree() {
        long[] rest = whole;
        long[] power = X;
        for (int degree = 1; 2 * degree < rest.length; degree++) {
            power = toThePrime(power);
            long[] common = field.gcd(rest, field.minus(power, X));
            if (common.length > 1) {
                groups.add(new Group(common, degree));
                rest = field.divide(rest, common)[0];
            }
        }
        if (rest.length > 1) {
            groups.add(new Group(rest, rest.length - 1));
        }
    }

    int count() {
        int count = 0;
        for (Group group : groups) {
            count += (group.product.length - 1) / group.degree;
        }
        return count;
    }

    /** The degrees that a product of some factors can have. */
    BitSet divisorDegrees() {
        BitSet degrees = new BitSet();
        degrees.set(0);
        for (Group group : groups) {
            for (int used = 0; used < group.product.length - 1; used += group.degree) {
                for (int known = degrees.length() - 1; known >= 0; known = degrees.previousSetBit(known - 1)) {
                    degrees.set(known + group.degree);
                }
            }
        }
        return degrees;
    }

    /** The monic irreducible factors. */
    List<long[]> factors() {
        List<long[]> factors = new ArrayList<>();
        SplittableRandom random = new SplittableRandom(field.prime);
        ArrayDeque<Group> pending = new ArrayDeque<>(groups);
        while (!pending.isEmpty()) {
            Group group = pending.pop();
            if (group.product.length - 1 == group.degree) {
                factors.add(group.product);
                continue;
            }
            long[] part = randomDivisor(group, random);
            for (long[] piece : List.of(part, field.divide(group.product, part)[0])) {
                if (piece.length > 1) {
                    pending.push(new Group(piece, group.degree));
                }
            }
        }
        return factors;
    }

    /** The trace of a random polynomial is a number modulo each factor, and a square for about half of them. */
    private long[] randomDivisor(Group group, SplittableRandom random) {
        long[] conjugate = new long[frobenius.length];
        for (int i = 0; i < conjugate.length; i++) {
            conjugate[i] = random.nextInt(field.prime);
        }
        long[] trace = conjugate.clone();
        for (int i = 1; i < group.degree; i++) {
            conjugate = toThePrime(conjugate);
            field.addMultiple(trace, 0, conjugate, 1);
        }
        long[] base = field.divide(field.reduced(trace, trace.length), group.product)[1];
        long[] character = field.power(base, field.prime / 2, group.product);
        return field.gcd(group.product, field.minus(character, PrimeField.ONE));
    }
}
