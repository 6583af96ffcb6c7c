package org.whittle.tactics.internal.unconstrained;

import org.jspecify.annotations.Nullable;
import org.whittle.terms.Term;

/** What {@code elim-unconstrained} asks a theory, beside its inverters. */
public interface EliminationHooks {
    /** How an application of one of the theory's operators moves with an argument, as a {@link Monotonicity}. */
    default int monotonicity(Term term, int position) {
        return Monotonicity.EITHER;
    }

    /** Whether an equation with this application of one of the theory's operators says that a term is at most that. */
    default boolean isLeast(Term term) {
        return false;
    }

    /** Whether an application of one of the theory's operators that is used in several places is better left alone. */
    default boolean staysWhenShared(Term term) {
        return false;
    }

    /** Whether an application of one of the theory's operators is a collection that includes each of its arguments. */
    default boolean includesArguments(Term term) {
        return false;
    }

    /** How a growing collection at this position gives an application its best value; null if there is no best. */
    default GrowingCollection.@Nullable Saturation saturation(Term use, int position) {
        return null;
    }

    /**
     * Tries to remove a constant of one of the theory's sorts that the goal wants to go one way only, however often it
     * occurs. It is asked after the inverters, which have taken the constants whose sort ends on that side.
     */
    default void removeOneSided(int constant, OccurrenceGraph graph, Elimination run) {}
}
