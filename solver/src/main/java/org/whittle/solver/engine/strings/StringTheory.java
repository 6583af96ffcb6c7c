package org.whittle.solver.engine.strings;

import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.solver.engine.theory.TheorySolver;
import org.whittle.terms.internal.Counters;

/** Declines every problem that the pipeline leaves with a string or a sequence. */
public final class StringTheory implements TheorySolver {
    public StringTheory(TheoryContext context) {
        throw new UnsupportedOperationException("the engine does not decide strings yet");
    }

    @Override
    public void report(Counters counters) {}
}
