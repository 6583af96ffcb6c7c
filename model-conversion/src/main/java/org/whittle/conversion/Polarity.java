package org.whittle.conversion;

/**
 * Which way a goal would like a term's value to go. False is less than true, numbers have their usual order,
 * bit-vectors the unsigned one, and sets that of inclusion.
 */
public enum Polarity {
    /** A model of the goal stays one if the value grows. */
    POSITIVE,
    /** A model of the goal stays one if the value shrinks. */
    NEGATIVE,
    /** Neither is known. */
    MIXED
}
