package org.whittle.tactics.internal.gates;

import org.whittle.terms.internal.IntList;

/** Receives an encoding. Literals are numbered as wires are: 0 is true, and the lowest bit negates. */
public interface ClauseSink {
    /** A new variable, as its positive literal. */
    int newLiteral();

    /** The clauses that follow tie this literal to a gate, as a function of these wires. */
    default void encoding(int gate, int literal, IntList leaves) {}

    /** Takes a clause, and does not keep the array. */
    void clause(int[] literals);
}
