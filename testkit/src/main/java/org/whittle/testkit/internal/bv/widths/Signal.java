package org.whittle.testkit.internal.bv.widths;

import java.math.BigInteger;
import java.util.List;

/**
 * One bit for each position, from the lowest up. Signals are numbered, and read only those with lower numbers. Each has
 * one register, which starts at zero. A formula is a signal too, of which only the last bit counts.
 */
sealed interface Signal {
    /** The bit at this position. {@code choice} is what a signal that {@link #isOpen} is to give. */
    boolean advance(Moment moment, int self, boolean choice);

    default List<Integer> reads() {
        return List.of();
    }

    /** Whether the register is ever used. */
    default boolean remembers() {
        return this instanceof Guess || this instanceof Carrying || this instanceof Latest || this instanceof Ahead;
    }

    /** Whether either bit is possible at this position. */
    default boolean isOpen(Moment moment, int self) {
        return false;
    }

    /** Whether what was promised at the last position has come true. */
    default boolean isConsistent(Moment moment, int self) {
        return true;
    }

    /** Whether the bit just computed is sure to be that of every later position. */
    default boolean isSettled(Moment moment, int self) {
        return false;
    }

    /** Whether the run may stop with this in the register. */
    default boolean mayEnd(long register) {
        return true;
    }

    /** What the signals see of a run at one position. */
    final class Moment {
        final boolean[] bits;
        final boolean[] settled;
        final long[] before;
        final long[] after;

        /** The position, or a lower one at which every signal behaves the same. */
        int position;

        /** The parameter less the position, cut off where no signal can tell the difference. */
        int remaining;

        Moment(int signals) {
            bits = new boolean[signals];
            settled = new boolean[signals];
            before = new long[signals];
            after = new long[signals];
        }
    }

    /** A variable's bits, which are free inside its width. */
    record Input(String name, int inside) implements Signal {
        @Override
        public List<Integer> reads() {
            return List.of(inside);
        }

        @Override
        public boolean isOpen(Moment moment, int self) {
            return moment.bits[inside];
        }

        @Override
        public boolean advance(Moment moment, int self, boolean choice) {
            return choice;
        }
    }

    /** One free bit, the same at every position. The subject tells it from the others. */
    record Guess(Object subject) implements Signal {
        @Override
        public boolean isSettled(Moment moment, int self) {
            return true;
        }

        @Override
        public boolean isOpen(Moment moment, int self) {
            return moment.before[self] == 0;
        }

        @Override
        public boolean advance(Moment moment, int self, boolean choice) {
            moment.after[self] = isOpen(moment, self) ? (choice ? 1 : -1) : moment.before[self];
            return moment.after[self] > 0;
        }
    }

    /** Bits that are known in advance, and repeat with the period from {@code start} on. */
    record Periodic(BigInteger bits, int start, int period) implements Signal {
        @Override
        public boolean isSettled(Moment moment, int self) {
            return period == 1 && moment.position >= start;
        }

        @Override
        public boolean advance(Moment moment, int self, boolean choice) {
            return bits.testBit(moment.position < start ? moment.position : start + (moment.position - start) % period);
        }
    }

    /** Ones below a position. */
    record Below(BitPosition end) implements Signal {
        @Override
        public boolean isSettled(Moment moment, int self) {
            return !moment.bits[self];
        }

        @Override
        public boolean advance(Moment moment, int self, boolean choice) {
            return end.grows() ? moment.remaining + end.offset() > 0 : moment.position < end.offset();
        }
    }

    /** Bit by bit, one signal where the condition is set and the other elsewhere. Every gate is one of these. */
    record Select(int condition, int then, int otherwise) implements Signal {
        @Override
        public boolean isSettled(Moment moment, int self) {
            return moment.settled[condition]
                    ? moment.settled[moment.bits[condition] ? then : otherwise]
                    : moment.settled[then] && moment.settled[otherwise] && moment.bits[then] == moment.bits[otherwise];
        }

        @Override
        public List<Integer> reads() {
            return List.of(condition, then, otherwise);
        }

        @Override
        public boolean advance(Moment moment, int self, boolean choice) {
            return moment.bits[moment.bits[condition] ? then : otherwise];
        }
    }

    /** A sum of multiples. The register is the carry, which stays within the sum of the factors' magnitudes. */
    record Carrying(List<Integer> reads, List<Long> factors) implements Signal {
        @Override
        public boolean advance(Moment moment, int self, boolean choice) {
            long sum = moment.before[self];
            for (int i = 0; i < reads.size(); i++) {
                sum += moment.bits[reads.get(i)] ? factors.get(i) : 0;
            }
            moment.after[self] = sum >> 1;
            return (sum & 1) != 0;
        }
    }

    /** The bit that the source had when the trigger was last set; clear until then. */
    record Latest(int trigger, int source) implements Signal {
        @Override
        public boolean isSettled(Moment moment, int self) {
            return (moment.settled[trigger] && !moment.bits[trigger])
                    || (moment.settled[source] && moment.bits[source] == moment.bits[self]);
        }

        @Override
        public List<Integer> reads() {
            return List.of(trigger, source);
        }

        @Override
        public boolean advance(Moment moment, int self, boolean choice) {
            boolean bit = moment.bits[trigger] ? moment.bits[source] : moment.before[self] != 0;
            moment.after[self] = bit ? 1 : 0;
            return bit;
        }
    }

    /** The next bit of a source that is clear beyond every width. It is guessed, and held to one position later. */
    record Ahead(int source) implements Signal {
        @Override
        public List<Integer> reads() {
            return List.of(source);
        }

        @Override
        public boolean isOpen(Moment moment, int self) {
            return true;
        }

        @Override
        public boolean isConsistent(Moment moment, int self) {
            return moment.before[self] != (moment.bits[source] ? -1 : 1);
        }

        @Override
        public boolean advance(Moment moment, int self, boolean choice) {
            moment.after[self] = choice ? 1 : -1;
            return choice;
        }

        @Override
        public boolean mayEnd(long register) {
            return register < 0;
        }
    }
}
