package org.whittle.solver.bv.circuits;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.Random;
import org.whittle.tactics.internal.gates.Gates;
import org.whittle.terms.Budget;

/**
 * SAT sweeping. Two versions of one computation share many inner values, and are easy to compare once those are known.
 * The circuit is copied from its inputs up, and a gate that has agreed with an older one in every simulation is compared
 * with it. If they are equal the older one serves for both, and the hashing of the copy then merges the gates above that
 * have come to have the same operands: that is congruence closure on gates. If they differ, the inputs that show it are
 * simulated, which parts many other pairs too.
 */
public final class Sweep {
    private static final int RANDOM_ROUNDS = 16;
    private static final int WIDEST_WINDOW = 15_000;
    private static final long MOST_WORK_IN_WINDOW = 100_000;

    private final RootedCircuit source;
    private final Gates copy = new Gates(Budget.unlimited(), Integer.MAX_VALUE);
    private final WireComparison comparison = new WireComparison(copy, WIDEST_WINDOW, MOST_WORK_IN_WINDOW);
    private final Random random = new Random(0);
    private final int[] images;

    /** By gate: a hash of its simulated values, all negated if the first was false. */
    private final long[] behaviours;

    private final BitSet isNegated = new BitSet();

    /** The oldest gate of each behaviour, plus one, in open addressing. */
    private final int[] oldest;

    private int next = 1;
    private long merged;

    public Sweep(RootedCircuit source, Budget budget) {
        this.source = source;
        images = new int[source.size()];
        behaviours = new long[images.length];
        oldest = new int[4 * Integer.highestOneBit(images.length)];
        for (int round = 0; round < RANDOM_ROUNDS; round++) {
            long[] values = Simulation.atRandom(source.gates, random, round, budget);
            for (int gate = 0; round == 0 && gate < values.length; gate++) {
                isNegated.set(gate, (values[gate] & 1) == 0);
            }
            observe(values);
        }
        oldestLike(0);
    }

    /** The swept circuit. If the budget runs out first, the next call goes on. */
    public RootedCircuit run(Budget budget) {
        for (; next < images.length; next++) {
            budget.spend(2);
            images[next] = source.copy(next, copy, images);
            if (source.gates.kind(next) == Gates.INPUT) {
                oldestLike(next);
            } else {
                merge(budget);
            }
        }
        return source.movedTo(copy, images).trimmed(Map.of(), budget);
    }

    public long merged() {
        return merged;
    }

    private void merge(Budget budget) {
        for (int older = oldestLike(next); older != next; older = oldestLike(next)) {
            int candidate = images[older] ^ (isNegated.get(older) == isNegated.get(next) ? 0 : 1);
            WireComparison.Finding finding = comparison.compare(images[next], candidate, budget);
            if (finding == WireComparison.Finding.EQUAL && candidate != images[next]) {
                images[next] = candidate;
                merged++;
            }
            if (finding != WireComparison.Finding.DIFFERENT) {
                return;
            }
            refine(budget);
        }
    }

    /** Simulates the inputs that the comparison has found, and 63 that differ from them in about two bits. */
    private void refine(Budget budget) {
        Map<Integer, Boolean> found = comparison.difference();
        int flips = Math.max(1, 2 * Long.SIZE / Math.max(1, found.size()));
        observe(Simulation.run(
                source.gates,
                input -> {
                    Boolean truth = input < next ? found.get(Gates.gate(images[input])) : null;
                    long values = truth == null ? random.nextLong() : truth ? -1 : 0;
                    for (int i = 0; i < flips && random.nextInt(found.size() + 1) < 2 * Long.SIZE; i++) {
                        values ^= 2L << random.nextInt(Long.SIZE - 1);
                    }
                    return values;
                },
                budget));
        budget.charge(next / 4);
        Arrays.fill(oldest, 0);
        for (int gate = 0; gate < next; gate++) {
            oldestLike(gate);
        }
    }

    private void observe(long[] values) {
        for (int gate = 0; gate < values.length; gate++) {
            long mixed =
                    (behaviours[gate] ^ (isNegated.get(gate) ? ~values[gate] : values[gate])) * 0x9E3779B97F4A7C15L;
            behaviours[gate] = mixed ^ (mixed >>> 29);
        }
    }

    /** The first gate entered with this one's behaviour; if there is none, this one is entered. */
    private int oldestLike(int gate) {
        int slot = (int) (behaviours[gate] >>> 32) & (oldest.length - 1);
        while (oldest[slot] != 0 && behaviours[oldest[slot] - 1] != behaviours[gate]) {
            slot = (slot + 1) & (oldest.length - 1);
        }
        if (oldest[slot] == 0) {
            oldest[slot] = gate + 1;
        }
        return oldest[slot] - 1;
    }
}
