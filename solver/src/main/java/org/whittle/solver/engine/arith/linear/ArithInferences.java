package org.whittle.solver.engine.arith.linear;

import org.whittle.solver.engine.theory.Inference;

/** The inferences of arithmetic. */
public final class ArithInferences {
    /** Bounds with positive weights add up to a contradiction. */
    public static final Inference FARKAS = Inference.named("farkas");

    public static final Inference NEGATIVE_CYCLE = Inference.named("negative-cycle");

    /** A sum of bounds, rounded if it is over integers, decides an atom. */
    public static final Inference IMPLIED_BOUND = Inference.named("implied-bound");

    /** Bounds that meet make an equality true. */
    public static final Inference BOUNDS_MEET = Inference.named("bounds-meet", "farkas");

    /** A false equality is one of two strict inequalities. */
    public static final Inference TRICHOTOMY = Inference.definition("trichotomy");

    /** Ties the variable of an {@code ite}, a quotient, an absolute value or a floor to its arguments. */
    public static final Inference OPERATOR = Inference.definition("arith-operator");

    public static final Inference NAMED_SUM = Inference.definition("named-sum");
    public static final Inference GCD_TEST = Inference.named("gcd-test", "integer-cut");
    public static final Inference GOMORY_CUT = Inference.named("gomory-cut", "integer-cut");

    /** What the whole solutions of the equalities exclude. */
    public static final Inference DIOPHANTINE = Inference.named("diophantine", "integer-cut");

    public static final Inference NONLINEAR = Inference.named("nonlinear");

    private ArithInferences() {}
}
