package org.whittle.tactics.internal.equations;

import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.whittle.tactics.Goal;
import org.whittle.tactics.internal.goals.Connectives;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.internal.IntList;

/** What {@code solve-eqs} asks a theory. All terms are simplified, and a position is that of an assertion in the goal. */
public interface EquationHooks {
    /** Whether one of the theory's sorts has just two values, so that a disequation is an equation. */
    default boolean hasTwoValues(Sort sort) {
        return false;
    }

    /** In a sort that {@link #hasTwoValues}, the value that this term does not have. */
    default Term otherValue(Term term) {
        throw new IllegalArgumentException(term.sort() + " does not have just two values");
    }

    /** Proposes what an equation in one of the theory's sorts defines, where neither side is a constant to define. */
    default void solveEquation(Term equation, int position, Solutions solutions) {}

    /** Proposes what several such equations define together. It is asked last, and the list has those of all sorts. */
    default void solveTogether(IntList positions, Goal goal, Solutions solutions) {}

    /** Proposes what an assertion defines that is an application of one of the theory's predicates. */
    default void solvePredicate(Term formula, int position, Solutions solutions) {}

    /** The term to which one of the theory's predicates, or its negation, gives a bound; null if there is none. */
    default @Nullable Term boundedBy(Term atom) {
        return null;
    }

    /**
     * One of the two terms that an equation in one of the theory's sorts ties to each other, so that it can be solved for
     * either: of {@code x - y = 1}, they are {@code x} and {@code y}.
     */
    default Term aliasEnd(Term equation, int side) {
        return equation.argument(side);
    }

    /** What a literal over such an equation says that one of its ends is. */
    default Term aliasValue(Term literal, Term end, Term otherEnd) {
        return Connectives.otherSide(literal, otherEnd);
    }

    /** The number of summands of an application of one of the theory's operators, given those of its subterms. */
    default int summands(Term term, ToIntFunction<Term> below) {
        return 1;
    }

    /** Whether a value of one of the theory's sorts is simplified before it goes into others, and not only at the end. */
    default boolean simplifiesEachValue() {
        return false;
    }
}
