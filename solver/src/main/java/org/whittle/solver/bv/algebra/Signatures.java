package org.whittle.solver.bv.algebra;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.whittle.solver.bv.circuits.Simulation;
import org.whittle.tactics.internal.gates.Gates;
import org.whittle.terms.Budget;

/** The values of every gate on hundreds or thousands of random inputs. They suggest equations between wires, and prove none. */
final class Signatures {
    private static final int FEWEST_ROUNDS = 8;
    private static final int MOST_ROUNDS = 64;
    private static final int MOST_VALUES = 1 << 20;

    private final long[][] rounds;
    private final long[] digests;
    private final long ones;

    /** By unsigned digest: the first of the gates that have been entered. */
    private final Map<Long, Integer> oldest = new HashMap<>();

    private int entered;

    Signatures(Gates gates, Budget budget) {
        Random random = new Random(0);
        rounds = new long[Math.max(FEWEST_ROUNDS, Math.min(MOST_ROUNDS, MOST_VALUES / gates.size()))][];
        Arrays.setAll(rounds, round -> Simulation.atRandom(gates, random, round, budget));
        digests = new long[gates.size()];
        Arrays.setAll(digests, gate -> digest(gate << 1, gate << 1, gate << 1));
        ones = digests[0];
    }

    /** A digest of a wire's values, such that the digest of an xor is the xor of the digests. */
    long digest(int wire) {
        return digests[Gates.gate(wire)] ^ (Gates.isNegated(wire) ? ones : 0);
    }

    /** The digest that the majority of three wires would have. */
    long digest(int first, int second, int third) {
        long digest = 0;
        for (long[] values : rounds) {
            long a = Simulation.of(values, first);
            long b = Simulation.of(values, second);
            digest = stirred(digest) ^ ((a & b) | (Simulation.of(values, third) & (a | b)));
        }
        return digest;
    }

    private static long stirred(long bits) {
        long shifted = bits ^ (bits << 13);
        shifted ^= shifted >>> 7;
        return shifted ^ (shifted << 17);
    }

    /** The same for a wire and its negation. */
    long unsigned(long digest) {
        return Math.min(digest, digest ^ ones);
    }

    /** The gate's wire that has this digest, given that one has. */
    int wireLike(int gate, long digest) {
        return (gate << 1) ^ (digest(gate << 1) == digest ? 0 : 1);
    }

    /** The oldest wire that has had this gate's values. */
    int oldestLike(int gate) {
        for (; entered <= gate; entered++) {
            oldest.putIfAbsent(unsigned(digest(entered << 1)), entered);
        }
        long digest = digest(gate << 1);
        return wireLike(Objects.requireNonNull(oldest.get(unsigned(digest))), digest);
    }

    /** Whether two gates have been seen with all four pairs of values. */
    boolean areIndependent(int first, int second) {
        for (int signs = 0; signs < 4; signs++) {
            if (digest((first << 1) ^ (signs & 1), (second << 1) ^ (signs >> 1), Gates.FALSE) == 0) {
                return false;
            }
        }
        return true;
    }
}
