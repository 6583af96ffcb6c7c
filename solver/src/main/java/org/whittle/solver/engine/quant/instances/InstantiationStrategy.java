package org.whittle.solver.engine.quant.instances;

import org.whittle.terms.internal.Counters;

/** A way to find instances, or to confirm quantifiers, once the ground terms have a model and matching has run out. */
public interface InstantiationStrategy {
    /** Adds instances, or confirms quantifiers, or leaves the round to the next strategy. */
    void run(FinalRound round);

    /** Runs if no strategy has made progress and a quantifier is still open. It may only confirm. */
    default void runLast(FinalRound round) {}

    default void beginCheck() {}

    default void report(Counters counters) {}
}
