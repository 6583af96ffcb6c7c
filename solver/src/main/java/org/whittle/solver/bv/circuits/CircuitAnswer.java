package org.whittle.solver.bv.circuits;

import java.util.BitSet;
import org.whittle.terms.Dependencies;

/** What a search of a whole circuit has found. */
public sealed interface CircuitAnswer {
    /** The inputs that are true, by their gates in the netlist. */
    record Solution(BitSet trueInputs) implements CircuitAnswer {}

    /** What the roots that cannot all be true rest on. */
    record Contradiction(Dependencies dependencies) implements CircuitAnswer {}
}
