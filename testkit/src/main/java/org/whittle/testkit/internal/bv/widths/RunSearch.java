package org.whittle.testkit.internal.bv.widths;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.internal.Hashing;

/**
 * Looks, breadth first, for a run at whose end a formula holds. A state is the registers and two clocks. One counts up
 * from the lowest bit, and wraps once all that is known in advance repeats. The other counts down to the parameter: it
 * waits at "far" for any number of positions, which is how one automaton serves every width. A run ends when both are
 * past every width. There are finitely many states, so a search that finds no new one is a proof.
 *
 * <p>Of the runs into one state only the least is kept, so the run that is found has the least parameter, and then the
 * least bits, compared from the highest position down.
 */
final class RunSearch {
    /** Together these take about a second, and 50 MB. */
    private static final long MOST_SIGNAL_STEPS = 40_000_000;

    private static final int MOST_STATES = 200_000;

    private static final int UNKNOWN = Integer.MAX_VALUE;
    private static final Comparator<Path> LEAST_FIRST = Comparator.comparingInt(Path::parameter)
            .thenComparingLong(Path::letter)
            .thenComparingInt(Path::rankBefore);

    private final Signal[] signals;
    private final int goal;
    private final List<Integer> variables;

    /** The signals on which the goal depends, in order, and those of them whose registers are used. */
    private final int[] needed;

    private final int[] registers;
    private final Signal.Moment moment;
    private final Set<RunState> seen = new HashSet<>();
    private final Map<RunState, Path> reached = new HashMap<>();
    private int repeatsFrom;
    private int period = 1;
    private int leastLength;
    private int far = 1;
    private int past = -1;
    private int length;
    private long steps;
    private @Nullable Path found;

    /** The parameter of a run, and the bits of each variable. */
    record Witness(int parameter, List<BigInteger> values) {}

    /** A run: its last letter, which has a bit for each variable, and the run before that with its rank. */
    private record Path(@Nullable Path before, int rankBefore, long letter, int parameter) {}

    private static final class RunState {
        final int position;
        final int remaining;
        final long[] registers;

        RunState(int position, int remaining, long[] registers) {
            this.position = position;
            this.remaining = remaining;
            this.registers = registers;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof RunState that
                    && position == that.position
                    && remaining == that.remaining
                    && Arrays.equals(registers, that.registers);
        }

        @Override
        public int hashCode() {
            long hash = Hashing.combine(position, remaining);
            for (long register : registers) {
                hash = Hashing.combine(hash, register);
            }
            return Long.hashCode(hash);
        }
    }

    RunSearch(SerialCircuit circuit, int goal, List<Integer> variables) {
        if (variables.size() >= Long.SIZE) {
            throw new OutOfReach("the rule has too many variables");
        }
        this.signals = circuit.signals().toArray(new Signal[0]);
        this.goal = goal;
        this.variables = variables;
        this.needed = neededFor(goal, signals);
        this.registers =
                Arrays.stream(needed).filter(i -> signals[i].remembers()).toArray();
        this.moment = new Signal.Moment(signals.length);
        Arrays.stream(needed).forEach(i -> fitClocksTo(signals[i]));
    }

    private static int[] neededFor(int goal, Signal[] signals) {
        boolean[] isNeeded = new boolean[goal + 1];
        isNeeded[goal] = true;
        for (int i = goal; i >= 0; i--) {
            if (isNeeded[i]) {
                signals[i].reads().forEach(read -> isNeeded[read] = true);
            }
        }
        return IntStream.rangeClosed(0, goal).filter(i -> isNeeded[i]).toArray();
    }

    private void fitClocksTo(Signal signal) {
        if (signal instanceof Signal.Periodic known) {
            repeatsFrom = Math.max(repeatsFrom, known.start());
            period = WidthFunction.commonPeriod(period, BigInteger.valueOf(known.period()));
        } else if (signal instanceof Signal.Below below && below.end().grows()) {
            far = Math.max(far, 1 - below.end().offset());
            past = Math.min(past, -below.end().offset());
        } else if (signal instanceof Signal.Below below) {
            leastLength = Math.max(leastLength, below.end().offset());
            repeatsFrom = Math.max(repeatsFrom, leastLength);
        }
    }

    /** Null if there is no run. */
    @Nullable
    Witness least() {
        for (int remaining = 0; remaining <= far; remaining++) {
            reach(
                    new RunState(0, remaining, new long[registers.length]),
                    new Path(null, 0, 0, remaining == far ? UNKNOWN : remaining));
        }
        while (found == null && !reached.isEmpty()) {
            List<Map.Entry<RunState, Path>> layer = new ArrayList<>(reached.size());
            reached.forEach((state, path) -> layer.add(Map.entry(state, path)));
            layer.sort(Map.Entry.comparingByValue(LEAST_FIRST));
            seen.addAll(reached.keySet());
            reached.clear();
            length++;
            int rank = 0;
            for (int i = 0; i < layer.size(); i++) {
                // Runs that differ only in what they guessed are equally small.
                if (i > 0
                        && LEAST_FIRST.compare(
                                        layer.get(i - 1).getValue(),
                                        layer.get(i).getValue())
                                < 0) {
                    rank++;
                }
                leave(layer.get(i).getKey(), layer.get(i).getValue(), rank);
            }
        }
        return found == null ? null : witnessOf(found);
    }

    private void leave(RunState state, Path path, int rank) {
        moment.position = state.position;
        moment.remaining = state.remaining;
        for (int i = 0; i < registers.length; i++) {
            moment.before[registers[i]] = state.registers[i];
        }
        advance(0, path, rank);
    }

    /** Computes the signals from one on, in each way that is open. A run is dropped once it cannot meet the goal. */
    private void advance(int from, Path path, int rank) {
        steps += needed.length - from;
        if (steps > MOST_SIGNAL_STEPS || seen.size() + reached.size() > MOST_STATES) {
            throw new OutOfReach("the automaton is too large");
        }
        for (int i = from; i < needed.length; i++) {
            int self = needed[i];
            if (!signals[self].isConsistent(moment, self)) {
                return;
            }
            if (signals[self].isOpen(moment, self)) {
                compute(self, true);
                advance(i + 1, path, rank);
            }
            compute(self, false);
        }
        if (moment.bits[goal] || !moment.settled[goal]) {
            arrive(path, rank);
        }
    }

    private void compute(int self, boolean choice) {
        moment.bits[self] = signals[self].advance(moment, self, choice);
        moment.settled[self] = signals[self].isSettled(moment, self);
    }

    private void arrive(Path before, int rank) {
        long letter = 0;
        for (int variable : variables) {
            letter = 2 * letter + (moment.bits[variable] ? 1 : 0);
        }
        long[] kept = new long[registers.length];
        boolean mayEnd = moment.bits[goal];
        for (int i = 0; i < registers.length; i++) {
            kept[i] = moment.after[registers[i]];
            mayEnd &= signals[registers[i]].mayEnd(kept[i]);
        }
        int position = moment.position + 1 == repeatsFrom + period ? repeatsFrom : moment.position + 1;
        int remaining = Math.max(past, moment.remaining - 1);
        if (moment.remaining == far) {
            reach(new RunState(position, far, kept), new Path(before, rank, letter, UNKNOWN));
        }
        Path path = new Path(before, rank, letter, moment.remaining == far ? length + remaining : before.parameter);
        if (remaining > past || length < leastLength) {
            reach(new RunState(position, remaining, kept), path);
        } else if (mayEnd) {
            found = found == null ? path : lesser(found, path);
        }
    }

    private void reach(RunState state, Path path) {
        if (!seen.contains(state)) {
            reached.merge(state, path, RunSearch::lesser);
        }
    }

    private static Path lesser(Path one, Path other) {
        return LEAST_FIRST.compare(one, other) <= 0 ? one : other;
    }

    private Witness witnessOf(Path end) {
        List<BigInteger> values = new ArrayList<>();
        for (int i = variables.size() - 1; i >= 0; i--) {
            StringBuilder digits = new StringBuilder();
            for (Path path = end; path.before != null; path = path.before) {
                digits.append((path.letter >> i) & 1);
            }
            values.add(new BigInteger(digits.toString(), 2));
        }
        return new Witness(end.parameter, values);
    }
}
