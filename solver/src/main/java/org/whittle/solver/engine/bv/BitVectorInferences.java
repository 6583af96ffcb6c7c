package org.whittle.solver.engine.bv;

import org.whittle.solver.engine.theory.Inference;

/** The inferences of bit-vectors. */
final class BitVectorInferences {
    static final Inference GATE = Inference.definition("gate");

    /** A law or a circuit of an abstracted operator. */
    static final Inference REFINEMENT = Inference.named("bit-vector-refinement");

    /** Two words are not at two distances from each other. */
    static final Inference ONE_DISTANCE = Inference.definition("one-distance");

    /** Ties an atom of the order graph to the comparisons that it stands for. */
    static final Inference ORDER_ATOM = Inference.definition("order-atom");

    static final Inference ORDER_CYCLE = Inference.named("order-cycle", "transitivity");

    /** Says what a conversion to or from an integer means. */
    static final Inference CONVERSION = Inference.definition("conversion");

    private BitVectorInferences() {}
}
