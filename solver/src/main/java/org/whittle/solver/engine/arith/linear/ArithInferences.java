package org.whittle.solver.engine.arith.linear;

import org.whittle.solver.engine.theory.InferenceKind;

/** The inferences of arithmetic. */
public final class ArithInferences {
    /** Bounds with positive weights add up to a contradiction. */
    public static final InferenceKind FARKAS = InferenceKind.named("farkas");

    public static final InferenceKind NEGATIVE_CYCLE = InferenceKind.named("negative-cycle");

    /** A sum of bounds, rounded if it is over integers, decides an atom. */
    public static final InferenceKind IMPLIED_BOUND = InferenceKind.named("implied-bound");

    /** Bounds that meet make an equality true. */
    public static final InferenceKind BOUNDS_MEET = InferenceKind.named("bounds-meet", "farkas");

    /** A false equality is one of two strict inequalities. */
    public static final InferenceKind TRICHOTOMY = InferenceKind.definition("trichotomy");

    /** Ties the variable of an {@code ite}, a quotient, an absolute value or a floor to its arguments. */
    public static final InferenceKind OPERATOR = InferenceKind.definition("arith-operator");

    public static final InferenceKind NAMED_SUM = InferenceKind.definition("named-sum");
    public static final InferenceKind GCD_TEST = InferenceKind.named("gcd-test", "integer-cut");
    public static final InferenceKind GOMORY_CUT = InferenceKind.named("gomory-cut", "integer-cut");

    /** A bound holds in both branches of an {@code ite}, each under its condition. */
    public static final InferenceKind CHOICE_BOUND = InferenceKind.named("choice-bound");

    /** What the whole solutions of the equalities exclude. */
    public static final InferenceKind DIOPHANTINE = InferenceKind.named("diophantine", "integer-cut");

    private ArithInferences() {}
}
