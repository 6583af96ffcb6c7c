package org.whittle.solver.engine.theory;

import org.whittle.terms.Term;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.internal.IntList;

/**
 * One theory of the engine. It is made when its first term arrives, and brought up to the current scope and level by
 * calls of {@link #pushScope} and {@link #pushLevel}.
 *
 * <p>There are two stacks. Terms, atoms and variables belong to the <em>scope</em> in which they are made, at whatever
 * decision level, and live until it is popped. Assigned literals belong to a <em>level</em>. Scopes change only at
 * level 0, and popping one also undoes every literal that was assigned since it was pushed; those that still hold are
 * assigned again.
 */
public interface TheorySolver {
    /**
     * Meets a term that is not Boolean, once, after its arguments. It has this theory's sort, or its operator, or both.
     * An {@code ite} comes to the theory of its sort.
     */
    void internalize(Term term);

    /**
     * The literal of a Boolean term with this theory's operator, or of an equality that the theory decides. Asked once,
     * after the arguments. Any literal will do, a constant or one given before too.
     */
    int atom(Term atom);

    /**
     * From now on some clause may need the atom to have this truth value. Called at most once for each value in a scope.
     * Until then the theory need not make its model agree with a literal that has it.
     */
    default void require(Term atom, int literal, boolean truth) {}

    /** A literal over a variable from {@link TheoryContext#newAtom} became true. */
    void assign(int literal);

    /** Draws consequences from what was assigned. Called after {@link #assign} and after a term or atom is added. */
    void propagate();

    /** Appends true literals, assigned before this one, that imply what {@link TheoryContext#propagate} was given. */
    void explain(int literal, int handle, IntList antecedents);

    /**
     * Judges a full assignment.
     *
     * @return true if it has a model; false after a conflict, a lemma or a new atom, or with the budget exhausted
     */
    boolean finalCheck();

    /** The literal to decide, given the core's choice over one of this theory's variables: it or its negation. */
    default int choosePhase(int literal) {
        return literal;
    }

    /** A check begins, or goes on after a pause. */
    default void beginCheck() {}

    default void restarting() {}

    void pushLevel();

    /** Undoes levels. Must not add lemmas or propagate. */
    void popLevels(int count);

    void pushScope();

    void popScope();

    void report(Counters counters);
}
