package org.whittle.solver.engine.combination;

import java.util.function.IntFunction;
import org.whittle.solver.engine.theory.TheorySolver;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.model.Value;

/**
 * A theory whose values are built from other values, as arrays and datatypes are. It has no atoms of its own: it reads
 * the classes of congruence closure, and at a final check the {@link CandidateModel}.
 */
public interface StructureTheory extends TheorySolver {
    boolean owns(Sort sort);

    /** Marks the further nodes that its relevant nodes are built from. */
    default void extendRelevancy() {}

    /** A part of the final check that runs only once the rest has passed, in every theory. */
    default boolean lastCheck() {
        return true;
    }

    /**
     * Gets ready to build values, once every final check has passed.
     *
     * @param attempt from 0; a later attempt spreads the values that it is free to choose further apart
     */
    void prepareValues(int attempt);

    /** Appends the nodes whose values that of a class is built from. */
    void parts(int root, IntList into);

    Value build(int root, IntFunction<Value> valueOfPart);

    /** Whether another attempt could give different values to classes that have the same in this one. */
    boolean hasFreeChoices();

    /** Two classes must have different values, and do not. Returns whether a lemma was added to settle that. */
    boolean separate(int left, int right);

    @Override
    default int atom(Term atom) {
        throw new IllegalStateException("congruence closure gives this theory's formulas their literals");
    }

    @Override
    default void assign(int literal) {}

    @Override
    default void propagate() {}

    @Override
    default void explain(int literal, int handle, IntList antecedents) {
        throw new IllegalStateException("this theory propagates no literal");
    }

    @Override
    default void pushLevel() {}

    @Override
    default void popLevels(int count) {}
}
