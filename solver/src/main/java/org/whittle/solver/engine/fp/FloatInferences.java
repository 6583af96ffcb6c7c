package org.whittle.solver.engine.fp;

import org.whittle.solver.engine.theory.InferenceKind;

/** The inferences of floats. */
final class FloatInferences {
    /** Ties an atom or a vector to its circuit, or says that free wires hold a float. */
    static final InferenceKind CIRCUIT = InferenceKind.definition("float-circuit");
    /** Intervals show that some atoms cannot hold together, or that they keep a term in a range. */
    static final InferenceKind INTERVAL = InferenceKind.named("float-interval");
    /** A law or the circuit of an abstracted operator. */
    static final InferenceKind REFINEMENT = InferenceKind.named("float-refinement");
    /** Relates a float to the real that it is, or that it was rounded from. */
    static final InferenceKind REAL = InferenceKind.named("float-real");

    private FloatInferences() {}
}
