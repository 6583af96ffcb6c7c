package org.whittle.tactics.internal.gates;

/** Receives an encoding. Literals are numbered as wires are: 0 is true, and the lowest bit negates. */
public interface ClauseSink {
    /** A new variable, as its positive literal. */
    int newLiteral();

    /** Takes a clause, and does not keep the array. */
    void clause(int[] literals);
}
