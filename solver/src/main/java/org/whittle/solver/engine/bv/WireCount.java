package org.whittle.solver.engine.bv;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.whittle.tactics.internal.gates.Gates;
import org.whittle.terms.Budget;

/**
 * A whole number that is an offset plus a weighted count of wires. Counts with the same {@link Tally} differ by a
 * constant, and a tally refers to its parts, so that each step of a chain of increments costs the same.
 */
final class WireCount {
    /** No number in a count is further from zero, so sums and differences of counts never overflow. */
    static final long GREATEST = 1L << 50;

    final @Nullable Tally tally;
    final long offset;

    WireCount(@Nullable Tally tally, long offset) {
        this.tally = tally;
        this.offset = offset;
    }

    long least() {
        return offset + (tally == null ? 0 : tally.least);
    }

    long greatest() {
        return offset + (tally == null ? 0 : tally.greatest);
    }

    /** The same count, moved by a multiple of 2^width into the range of a word; null if it would wrap around. */
    @Nullable
    WireCount within(int width, boolean signed) {
        int bits = Math.min(width, Long.SIZE - 4);
        long start = signed ? -(1L << (bits - 1)) : 0;
        long turns = (least() - start) >> bits;
        boolean fits = turns == (greatest() - start) >> bits && (turns == 0 || 1L << bits <= GREATEST);
        return fits ? new WireCount(tally, offset - (turns << bits)) : null;
    }

    /** One wire, or a combination of older tallies. */
    static final class Tally {
        final int age;
        final int wire;
        final List<Tally> parts = new ArrayList<>();
        final List<Long> factors = new ArrayList<>();
        long least;
        long greatest;

        Tally(int age, int wire) {
            this.age = age;
            this.wire = wire;
            this.greatest = wire == Gates.FALSE ? 0 : 1;
        }

        /** False if the numbers get too large. */
        boolean add(Tally part, long factor) {
            if (Math.abs(factor) > GREATEST / Math.max(1, part.greatest - part.least)) {
                return false;
            }
            parts.add(part);
            factors.add(factor);
            least += factor * (factor < 0 ? part.greatest : part.least);
            greatest += factor * (factor < 0 ? part.least : part.greatest);
            return greatest - least <= GREATEST;
        }

        /** The weight of each wire, in one visit of each tally below; null if there are more of those than allowed. */
        @Nullable
        Map<Integer, Long> weights(Budget budget, long mostVisits) {
            Map<Integer, Long> weights = new LinkedHashMap<>();
            TreeMap<Integer, Tally> pending = new TreeMap<>(Map.of(age, this));
            Map<Integer, Long> shares = new HashMap<>(Map.of(age, 1L));
            for (long visits = 0; !pending.isEmpty(); visits++) {
                Tally tally = pending.pollLastEntry().getValue();
                long share = shares.getOrDefault(tally.age, 0L);
                budget.charge(1 + tally.parts.size());
                if (visits > mostVisits) {
                    return null;
                } else if (share != 0 && tally.wire != Gates.FALSE) {
                    weights.put(tally.wire, share);
                }
                for (int i = 0; share != 0 && i < tally.parts.size(); i++) {
                    Tally part = tally.parts.get(i);
                    pending.put(part.age, part);
                    shares.put(part.age, shares.getOrDefault(part.age, 0L) + share * tally.factors.get(i));
                }
            }
            return weights;
        }
    }
}
