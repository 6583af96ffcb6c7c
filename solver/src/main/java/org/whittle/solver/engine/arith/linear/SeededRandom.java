package org.whittle.solver.engine.arith.linear;

/** A small seeded source of random choices (a linear congruential generator). */
public final class SeededRandom {
    private long state;

    public SeededRandom(long seed) {
        state = seed;
    }

    /** A number from 0 up to the limit, exclusive. */
    public int below(int limit) {
        state = state * 6364136223846793005L + 1442695040888963407L;
        return (int) (((state >>> Integer.SIZE) * limit) >>> Integer.SIZE);
    }
}
