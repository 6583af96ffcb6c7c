package org.whittle.solver.engine;

import java.util.List;
import org.whittle.terms.Term;

/**
 * The latest clauses that engines have learned from the same assertions. They are over formulas, since each engine
 * numbers its variables in its own way. A reader that falls behind by more than the capacity misses some.
 */
public final class ClausePool {
    private static final int CAPACITY = 1 << 12;

    /** Bit {@code i} of {@code negated} is set if the clause has the negation of formula {@code i}. */
    record Clause(Object author, List<Term> formulas, int negated) {}

    private final Clause[] ring = new Clause[CAPACITY];
    private volatile long count;

    synchronized void add(Clause clause) {
        long next = count;
        ring[(int) (next % CAPACITY)] = clause;
        count = next + 1;
    }

    long count() {
        return count;
    }

    long oldest() {
        return Math.max(0, count - CAPACITY);
    }

    /** The clause of this number, or a later one that has taken its place. */
    synchronized Clause get(long number) {
        return ring[(int) (number % CAPACITY)];
    }
}
