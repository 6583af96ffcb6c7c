package org.whittle.bench.programs;

/** When a script asks about its program. */
public enum Delivery {
    /** As a bounded model checker: the whole unrolling, then one check of the last claim. */
    ONE_SHOT,
    /** As an executor: each claim is checked in a scope of its own as soon as it is made. */
    STEPWISE
}
