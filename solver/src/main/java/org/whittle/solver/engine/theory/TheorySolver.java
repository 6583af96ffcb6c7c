package org.whittle.solver.engine.theory;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.terms.Term;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.internal.IntList;

/**
 * One decision procedure of the engine. It is made when its first term arrives, at any scope and level, and gets every
 * event from then on. Its state lives in containers on {@link TheoryContext#levels} and {@link TheoryContext#scopes}, so
 * it need not hear of a push, and hears of a pop only when those have been undone.
 */
public interface TheorySolver {
    /**
     * A formula for which an atom with this theory's operator is an abbreviation, or null. Asked once, after the
     * arguments.
     */
    default @Nullable Term expansion(Term atom) {
        return null;
    }

    /**
     * Whether congruence closure is to look into this application of the theory's operator. It then gets a node, as its
     * arguments do, and if it is a formula, its literal comes from that node.
     */
    default boolean isCongruent(Term application) {
        return false;
    }

    /**
     * Meets a term of this theory's sort or operator, once, after its arguments. An {@code ite} comes to the theory of
     * its sort, and a formula only if it is {@link #isCongruent}.
     */
    default void internalize(Term term) {}

    /**
     * The literal of any other formula with this theory's operator, or of an equality that the theory decides. Asked
     * once, after the arguments. Any literal will do, a constant or one given before too.
     */
    default int atom(Term atom) {
        throw new IllegalStateException("no theory decides the operator " + atom.operator());
    }

    /**
     * From now on some clause may need the atom to have this truth value. Called at most once for each value in a scope.
     * Until then the theory need not make its model agree with a literal that has it.
     */
    default void require(Term atom, int literal, boolean truth) {}

    /** A term of any theory has been internalised, and has its literal or, if it gets one at once, its node. */
    default void termAdded(Term term) {}

    /**
     * Valid universal formulas, with patterns, whose instances make the terms that the user's patterns may wait for.
     * Asked of each relevant application of its operators while a quantifier is in force. Those of weight 0 are
     * instantiated at once, and others at a final check.
     */
    default List<Term> matchingAxioms(Term application) {
        return List.of();
    }

    /** Whether an application that is not {@link #isCongruent} is rare enough to head an inferred pattern. */
    default boolean suitsPatterns(Term application) {
        return false;
    }

    /** A check begins, or goes on after a pause. */
    default void beginCheck() {}

    /** A literal over a variable from {@link TheoryContext#newAtom} became true. */
    default void assign(int literal) {}

    /** Draws consequences. Called after {@link #assign}, after a backtrack, and after a term or atom is added. */
    default void propagate() {}

    /**
     * Every theory has propagated. One that listens to another's state, and so is not woken by literals of its own,
     * does its work here.
     *
     * @return whether there was any
     */
    default boolean propagateLast() {
        return false;
    }

    /**
     * Appends true literals, assigned before this one, that imply what {@link TheoryContext#propagate} was given.
     *
     * @return why they do
     */
    default Justification explain(int literal, int handle, IntList antecedents) {
        throw new IllegalStateException("this theory propagates no literal");
    }

    /** The literal that the theory wants decided next, or {@link SatLiterals#NONE}. */
    default int nextDecision() {
        return SatLiterals.NONE;
    }

    /** The literal to decide, given the core's choice over one of this theory's variables: it or its negation. */
    default int choosePhase(int literal) {
        return literal;
    }

    default void restarting() {}

    /**
     * Judges a full assignment, which every theory has accepted at each lesser effort.
     *
     * @return true to accept it; false after a conflict, a new lemma or a new atom, or with the budget exhausted
     */
    default boolean finalCheck(CheckEffort effort) {
        return true;
    }

    /**
     * Every theory has accepted the assignment at every effort. One that only let the others go first objects now, and
     * the final check begins again.
     */
    default boolean acceptsAtLast() {
        return true;
    }

    /** Adds what the model of the accepted assignment needs beyond the values of constants. */
    default void addToModel(ModelDraft model) {}

    /** Levels have been undone, or the level of a scope. Must not add lemmas or propagate. */
    default void backtracked() {}

    /** A scope has been undone, after {@link #backtracked}. The numbers of its terms and variables will be reused. */
    default void scopePopped() {}

    void report(Counters counters);
}
