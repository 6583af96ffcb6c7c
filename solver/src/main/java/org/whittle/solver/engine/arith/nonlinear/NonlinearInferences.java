package org.whittle.solver.engine.arith.nonlinear;

import org.whittle.solver.engine.theory.InferenceKind;

/** The families of lemmas on products. */
final class NonlinearInferences {
    static final InferenceKind SIGN = InferenceKind.named("product-sign");
    static final InferenceKind FIXED_FACTOR = InferenceKind.named("fixed-factor");
    static final InferenceKind MAGNITUDE = InferenceKind.named("product-magnitude");

    /** A tangent plane at a corner of the factors' bounds. */
    static final InferenceKind ENVELOPE = InferenceKind.named("product-envelope");

    static final InferenceKind MONOTONICITY = InferenceKind.named("product-monotonicity");
    static final InferenceKind DIVISION = InferenceKind.named("division-monotonicity");

    /** An atom of the input times an unknown, or times another atom. */
    static final InferenceKind MULTIPLE = InferenceKind.named("atom-multiple");

    static final InferenceKind TANGENT = InferenceKind.named("tangent-plane");
    static final InferenceKind INTERVAL = InferenceKind.named("product-interval");

    /** A sum of multiples of polynomial equations. */
    static final InferenceKind COMBINED_EQUATIONS = InferenceKind.named("combined-equations");

    /** Interval propagation refutes each choice of values for the factors. */
    static final InferenceKind CASES = InferenceKind.named("factor-cases");

    private NonlinearInferences() {}
}
