package org.whittle.solver.backend;

import org.whittle.terms.Dependencies;
import org.whittle.terms.Reason;

/** What a backend found. */
public sealed interface Outcome {
    record Satisfied() implements Outcome {}

    /** The dependencies are those of the assertions and assumptions that the refutation used. */
    record Refuted(Dependencies dependencies) implements Outcome {}

    /** With a candidate, the search has ended at an assignment that it cannot vouch for, and a snapshot gives that. */
    record Undecided(Reason reason, boolean hasCandidate) implements Outcome {
        public Undecided(Reason reason) {
            this(reason, false);
        }
    }
}
