package org.whittle.solver.engine.bv;

import org.whittle.solver.engine.theory.InferenceKind;

/** The inferences of bit-vectors. */
final class BitVectorInferences {
    static final InferenceKind GATE = InferenceKind.definition("gate");

    /** A law or a circuit of an abstracted operator. */
    static final InferenceKind REFINEMENT = InferenceKind.named("bit-vector-refinement");

    /** Two words are not at two distances from each other. */
    static final InferenceKind ONE_DISTANCE = InferenceKind.definition("one-distance");

    /** Ties an atom of the order graph to the comparisons that it stands for. */
    static final InferenceKind ORDER_ATOM = InferenceKind.definition("order-atom");

    /** The greater of two words is below neither, and the lesser is above neither. */
    static final InferenceKind EXTREME = InferenceKind.named("word-extreme");

    static final InferenceKind ORDER_CYCLE = InferenceKind.named("order-cycle", "transitivity");

    /** Says what a conversion to or from an integer means. */
    static final InferenceKind CONVERSION = InferenceKind.definition("conversion");

    /** Ties the condition of an {@code ite} to its wire. */
    static final InferenceKind CONDITION = InferenceKind.definition("condition");

    private BitVectorInferences() {}
}
