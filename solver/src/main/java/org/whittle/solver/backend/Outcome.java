package org.whittle.solver.backend;

import org.whittle.terms.Dependencies;
import org.whittle.terms.Reason;

/** What a backend found. */
public sealed interface Outcome {
    record Satisfied() implements Outcome {}

    /** The dependencies are those of the assertions and assumptions that the refutation used. */
    record Refuted(Dependencies dependencies) implements Outcome {}

    record Undecided(Reason reason) implements Outcome {}
}
