package org.whittle.solver.engine.combination;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.theory.CheckEffort;
import org.whittle.solver.engine.theory.TheorySolver;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.model.Value;

/**
 * A theory whose values are built from other values, as arrays and datatypes are. Every term of its sorts has a node, and
 * congruence closure decides their equalities. It reads the classes, and at a final check the {@link CandidateModel}.
 */
public interface StructureTheory extends TheorySolver {
    /**
     * Whether two classes may have one value as long as nothing tells them apart. If so, the theory is given the false
     * equalities, and only the classes that are {@linkplain #isKey keys} must get different values; if not, all must.
     */
    boolean isExtensional();

    /** Whether this term without arguments differs from every other such term. */
    default boolean isUniqueConstant(Term constant) {
        return false;
    }

    /** Whether the value of an application of its operator was chosen freely for each class of this argument. */
    default boolean isKey(Term application, int position) {
        return true;
    }

    /**
     * Whether two applications of this operator of its own are to be made equal when their arguments only have equal
     * values. A theory that says no compares them itself.
     */
    default boolean isFunctionOfValues(Term application) {
        return true;
    }

    /** Whether its values grow with the numbers of the model, which are then not spread apart. */
    default boolean prefersSmallNumbers() {
        return false;
    }

    /** Marks the further nodes that its relevant nodes are built from. */
    default void extendRelevancy() {}

    /** The final check at {@link CheckEffort#STRUCTURES}. */
    boolean checkCandidate();

    @Override
    default boolean finalCheck(CheckEffort effort) {
        return effort != CheckEffort.STRUCTURES || checkCandidate();
    }

    /**
     * Gets ready to build values, once every final check has passed.
     *
     * @param attempt from 0; a later attempt should make other choices, if there are any
     */
    default void prepareValues(int attempt) {}

    /** The work that building all its values would take, beyond one step for each node. */
    default long buildingCost() {
        return 0;
    }

    /** Appends the nodes whose values that of a class is built from. */
    void parts(int root, IntList into);

    /**
     * Whether the class has no parts, and may have any value that no other class has. It is built once all that does not
     * depend on it, or on a later such class, has been.
     */
    default boolean isFree(int root) {
        return false;
    }

    Value build(int root, IntFunction<Value> valueOfPart);

    /** Two classes must have different values, and do not. Returns whether a lemma was added to settle that. */
    default boolean separate(int left, int right) {
        return false;
    }

    /** The implicit function that gives an application of its operator its value at these arguments, if one does. */
    default @Nullable Symbol implicitFunction(int application, IntFunction<Value> valueOfNode) {
        return null;
    }
}
