package org.whittle.solver.engine.arith;

/** A small seeded source of random choices (a linear congruential generator). */
final class Dice {
    private long state;

    Dice(long seed) {
        state = seed;
    }

    /** A number from 0 up to the limit, exclusive. */
    int below(int limit) {
        state = state * 6364136223846793005L + 1442695040888963407L;
        return (int) (((state >>> Integer.SIZE) * limit) >>> Integer.SIZE);
    }
}
