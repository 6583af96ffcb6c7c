package org.whittle.solver.engine;

import org.whittle.solver.engine.theory.Justification;

/** Hears of every clause that enters the SAT core and is no input: a lemma, a conflict or a propagation's reason. */
interface InferenceListener {

    void inferred(Justification justification, int[] clause);
}
