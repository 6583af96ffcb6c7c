package org.whittle.solver.engine;

import org.whittle.solver.engine.theory.Justification;

/** Hears of every clause that enters the SAT core and is no input: a lemma, a conflict or a propagation's reason. */
interface InferenceListener {
    /** The justification may be asked for its certificate until this returns. */
    void inferred(Justification justification, int[] clause);
}
