package org.whittle.solver.engine.equality;

import org.whittle.solver.engine.theory.Inference;

/** The inferences of congruence closure. */
final class EqualityInferences {
    /** Any chain of reflexivity, symmetry, transitivity and congruence, with what the listeners have merged. */
    static final Inference CLOSURE = Inference.named("closure", "congruence");

    static final Inference CONGRUENCE = Inference.named("congruence");
    static final Inference TRANSITIVITY = Inference.named("transitivity");

    /** If a {@code distinct} is false, two of its members are equal. */
    static final Inference NOT_DISTINCT = Inference.named("not-distinct", "distinct");

    static final Inference CHOICE = Inference.definition("choice");

    /** Two literals stand for one formula. */
    static final Inference SAME_FORMULA = Inference.definition("same-formula");

    private EqualityInferences() {}
}
