package org.whittle.testkit;

import java.util.Random;
import org.whittle.tactics.Tactic;

/** What {@code -Dexplore=N} means for the tests that call a kit: new seeds, which failures name, and N times the tries. */
final class Explored {
    static final int FACTOR = Math.max(1, Integer.getInteger("explore", 0));
    static final long SEED = Integer.getInteger("explore", 0) > 0 ? new Random().nextLong() : 0;

    private Explored() {}

    static TacticKit kit(Tactic tactic, int tries) {
        return TacticKit.of(tactic).withSeed(SEED).withTries(FACTOR * tries);
    }
}
