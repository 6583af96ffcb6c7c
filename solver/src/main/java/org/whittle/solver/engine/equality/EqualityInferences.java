package org.whittle.solver.engine.equality;

import org.whittle.solver.engine.theory.InferenceKind;

/** The inferences of congruence closure. */
final class EqualityInferences {
    /** Any chain of reflexivity, symmetry, transitivity and congruence, with what the listeners have merged. */
    static final InferenceKind CLOSURE = InferenceKind.named("closure", "congruence");

    static final InferenceKind CONGRUENCE = InferenceKind.named("congruence");
    static final InferenceKind TRANSITIVITY = InferenceKind.named("transitivity");

    /** If a {@code distinct} is false, two of its members are equal. */
    static final InferenceKind NOT_DISTINCT = InferenceKind.named("not-distinct", "distinct");

    static final InferenceKind CHOICE = InferenceKind.definition("choice");

    /** Two literals stand for one formula. */
    static final InferenceKind SAME_FORMULA = InferenceKind.definition("same-formula");

    private EqualityInferences() {}
}
