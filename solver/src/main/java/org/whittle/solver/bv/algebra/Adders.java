package org.whittle.solver.bv.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.whittle.solver.bv.circuits.WireComparison;
import org.whittle.tactics.internal.gates.Gates;
import org.whittle.terms.Budget;
import org.whittle.terms.internal.IntList;

/**
 * Finds the adders in a graph by what its gates compute, whatever they are made of. Simulation suggests that a gate is the
 * xor of two or three near it and that another is their carry, and a {@link WireComparison} confirms it. So the carries of
 * a parallel-prefix adder are found to be those of a ripple-carry adder.
 */
final class Adders {
    /** Enough to reach the operands of an adder whose conjunctions have been flattened. */
    private static final int NEIGHBOURS = 128;

    private static final int FEW_NEIGHBOURS = 16;
    private static final int MOST_PAIRS = 4;

    private static final int WIDEST_WINDOW = 2_500;
    private static final long MOST_WORK_IN_WINDOW = 300_000;

    /** Three wires, the last of them false in a half adder, whose xor seems to be the sum wire. */
    record Adder(int sum, int first, int second, int third, long carryDigest) {}

    private final Gates gates;
    private final Signatures signatures;
    private final WireComparison comparison;
    private final Map<Integer, List<Adder>> byGate = new HashMap<>();
    private final Map<Integer, List<int[]>> parities = new HashMap<>();
    private final Map<List<Integer>, Boolean> compared = new HashMap<>();

    Adders(Gates gates, Signatures signatures) {
        this.gates = gates;
        this.signatures = signatures;
        this.comparison = new WireComparison(gates, WIDEST_WINDOW, MOST_WORK_IN_WINDOW);
    }

    /** The adders whose sum seems to be this gate or its negation, with older operands. Full ones come first. */
    List<Adder> withSum(int gate, Budget budget) {
        return byGate.computeIfAbsent(gate, key -> find(gate, budget));
    }

    private List<Adder> find(int gate, Budget budget) {
        List<Adder> found = new ArrayList<>();
        for (int[] outer : parities(gate, budget)) {
            for (int side = 0; side < 2; side++) {
                for (int[] inner : parities(outer[side], budget)) {
                    addWithAllSigns(found, gate, inner[0], inner[1], outer[1 - side] << 1);
                }
            }
        }
        // A full adder need not have the xor of two operands among its gates.
        Neighbours near = new Neighbours(gate, FEW_NEIGHBOURS, budget);
        for (int i = 0; i < near.gates.length; i++) {
            for (int k = 0; k < i; k++) {
                int last = near.completing(near.digests[i] ^ near.digests[k]);
                if (last < k) {
                    addWithAllSigns(found, gate, near.gates[last], near.gates[k], near.gates[i] << 1);
                }
            }
        }
        for (int[] pair : parities(gate, budget)) {
            addWithAllSigns(found, gate, pair[0], pair[1], Gates.FALSE);
        }
        return found;
    }

    /** Pairs of gates whose xor seems to be this one or its negation. Those that are independent come first. */
    private List<int[]> parities(int gate, Budget budget) {
        return parities.computeIfAbsent(gate, key -> {
            Neighbours near = new Neighbours(gate, NEIGHBOURS, budget);
            List<int[]> pairs = new ArrayList<>();
            for (int i = 0; i < near.gates.length; i++) {
                int other = near.completing(near.digests[i]);
                if (other < i) {
                    pairs.add(new int[] {near.gates[other], near.gates[i]});
                }
            }
            pairs.sort(Comparator.comparing(pair -> !signatures.areIndependent(pair[0], pair[1])));
            return pairs.subList(0, Math.min(MOST_PAIRS, pairs.size()));
        });
    }

    /**
     * The nearest gates below one, oldest first. Of several that behave alike only the nearest is kept: the others tend to
     * be parts of it, such as a carry without its longest and rarest chain.
     */
    private final class Neighbours {
        final int[] gates;
        final long[] digests;
        private final long own;
        private final Map<Long, Integer> positions = new HashMap<>();

        Neighbours(int gate, int count, Budget budget) {
            int[] nearestFirst = below(gate, count);
            budget.spend(3L * nearestFirst.length);
            Set<Long> seen = new HashSet<>();
            gates = Arrays.stream(nearestFirst)
                    .filter(near -> seen.add(signatures.unsigned(signatures.digest(near << 1))))
                    .sorted()
                    .toArray();
            own = signatures.digest(gate << 1);
            digests = new long[gates.length];
            for (int i = 0; i < gates.length; i++) {
                digests[i] = signatures.digest(gates[i] << 1);
                positions.put(signatures.unsigned(digests[i]), i);
            }
        }

        /** The position of the one whose xor with this digest gives the gate's, but for a negation; else past the end. */
        int completing(long digest) {
            return positions.getOrDefault(signatures.unsigned(own ^ digest), gates.length);
        }
    }

    /** Negating an operand negates the sum, and gives another carry. Negating all three gives nothing new. */
    private void addWithAllSigns(List<Adder> found, int gate, int first, int second, int third) {
        long parity = signatures.digest(first << 1) ^ signatures.digest(second << 1) ^ signatures.digest(third);
        int sum = signatures.wireLike(gate, parity);
        for (int signs = 0; signs < 4; signs++) {
            int a = (first << 1) ^ (signs & 1);
            int b = (second << 1) ^ (signs >> 1);
            found.add(new Adder(sum ^ (Integer.bitCount(signs) & 1), a, b, third, signatures.digest(a, b, third)));
        }
    }

    private int[] below(int gate, int count) {
        Set<Integer> seen = new HashSet<>();
        IntList reached = IntList.of(gate);
        for (int next = 0; next < reached.size() && reached.size() <= count; next++) {
            for (int i = 0; i < gates.arity(reached.get(next)); i++) {
                int operand = Gates.gate(gates.operand(reached.get(next), i));
                if (seen.add(operand)) {
                    reached.add(operand);
                }
            }
        }
        return Arrays.copyOfRange(reached.toArray(), 1, reached.size());
    }

    boolean hasItsSum(Adder adder, Budget budget) {
        return areEqual(adder.sum, gates.xor(gates.xor(adder.first, adder.second), adder.third), budget);
    }

    boolean hasCarry(Adder adder, int wire, Budget budget) {
        return areEqual(wire, gates.majority(adder.first, adder.second, adder.third), budget);
    }

    /** The oldest wire that is known to equal this gate; its own if there is none. */
    int oldestEqual(int gate, Budget budget) {
        int candidate = signatures.oldestLike(gate);
        return Gates.gate(candidate) < gate && areEqual(gate << 1, candidate, budget) ? candidate : gate << 1;
    }

    boolean areEqual(int left, int right, Budget budget) {
        return compared.computeIfAbsent(
                List.of(left, right), pair -> comparison.compare(left, right, budget) == WireComparison.Finding.EQUAL);
    }
}
