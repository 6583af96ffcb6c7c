package org.whittle.solver.engine.theory;

import java.util.List;
import java.util.function.Supplier;
import org.whittle.solver.backend.Backend;
import org.whittle.solver.backend.InstantiationOptions;
import org.whittle.solver.engine.backtrack.UndoStack;
import org.whittle.solver.engine.sat.contract.LinearRow;
import org.whittle.solver.engine.sat.contract.RowSource;
import org.whittle.terms.Budget;
import org.whittle.terms.Reason;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.model.Value;

/**
 * All that the engine offers one theory. Everything may be called during internalisation, propagation or a final check;
 * a constructor may only make containers.
 */
public interface TheoryContext {
    /** For state that follows from assigned literals. */
    UndoStack levels();

    /** For state that belongs to terms, atoms and variables. */
    UndoStack scopes();

    SolverDirectory solvers();

    /** A new variable, as its positive literal, whose assignments come to {@link TheorySolver#assign}. */
    int newAtom();

    /** A new variable, as its positive literal, that only clauses speak of. The core may eliminate it. */
    int newLiteral();

    /** The literal that is equivalent to a formula, which is internalised first if it is new. */
    int literal(Term formula);

    /**
     * The literal that is equivalent to a row over literals, which the core propagates by counting. The weights and the bound, without their signs, must add up to less than 2^61.
     */
    int literal(LinearRow row);

    /** Lets the core's counting arguments use the theory's inequalities. */
    void offerRows(RowSource source);

    /** Internalises a term, if it is new. */
    void internalize(Term term);

    /**
     * Internalises a term and gives it a node, so that congruence closure follows its equalities and each final check
     * has a value for it.
     */
    void share(Term term);

    /** The literal of an equality between two terms, whichever way round they are given. */
    int equality(Term left, Term right);

    /** A constant that stands for a value known to exist. */
    Term witness(String prefix, Sort sort);

    /**
     * States a valid formula, which holds until the present scope is popped. It is rewritten and clausified once the
     * theory has returned, so it may mention a term that is being internalised.
     *
     * <p>The rewriter does not look into terms that are internalised by then, so a lemma about them stays about them. A
     * new term that the lemma is meant to define must be {@linkplain #internalize internalised} too.
     *
     * @return false if this formula has been stated already, and nothing is added
     */
    boolean state(Justification justification, Term formula);

    /**
     * Adds a valid clause. The array is not kept. The clause may be true, unit or false under the current assignment,
     * and takes effect once the theory returns.
     */
    void lemma(Justification justification, Lifetime lifetime, int... literals);

    /**
     * States that the literal or the formula holds, until the present scope is popped. The formula is clausified at
     * once and as it is, so this may not be called during internalisation.
     */
    void stateUnless(Justification justification, int literal, Term formula);

    /** Adds a valid clause until the present scope is popped. */
    default void lemma(Justification justification, int... literals) {
        lemma(justification, Lifetime.SCOPE, literals);
    }

    /** Assigns an implied literal, to be explained later by its handle; a conflict if the literal is false. */
    void propagate(int literal, int handle);

    /** These literals are all true, and cannot be. The list is not kept. The theory should return soon. */
    void conflict(Justification justification, IntList trueLiterals);

    boolean inConflict();

    boolean isTrue(int literal);

    boolean isFalse(int literal);

    /** The number of true literals. They stay in their order until their level is undone. */
    int assignedCount();

    int assignedLiteral(int position);

    /** Keeps the core from eliminating the literal's variable, so that its value can be waited for. */
    void keep(int literal);

    /** The decision level at which an assigned literal got its value. */
    int level(int literal);

    /**
     * The value of an internalised formula, or of a constant or shared term of a {@link ValueTheory}, in a final check
     * that this theory has passed.
     */
    Value valueOf(Term term);

    /** At {@link CheckEffort#INSTANTIATION}, before any new lemma: the model that the assignment would give. */
    ModelDraft draftModel();

    /** The assertions and assumptions of this check, if any model of them will do. None if a propagator has a say. */
    List<Term> inputs();

    /** An empty engine, for a separate problem. Its checks should spend from {@link #budget}. */
    Backend newEngine();

    /** Makes the core try this literal rather than its negation, and soon. */
    void prefer(int literal);

    /** Sends the search back to its root once the theory has returned, where it can heed new preferences. */
    void restart();

    /** In a final check: the assignment may have no model, so accepting it gives unknown rather than sat. */
    void giveUp(Reason reason);

    /** Whether some theory has given up in this final check. */
    boolean isInDoubt();

    /**
     * The budget of the running check. In search, {@code charge} it and return when it is exhausted, with the theory's
     * state intact. An exception from {@code spend} is safe too, but the engine is then built again from nothing.
     */
    Budget budget();

    long seed();

    /** Whether the search is recorded for a proof. Rows, and shortcuts that the checker has no rule for, are then left out. */
    boolean isProving();

    /**
     * Says, when proving, what formula a new literal stands for. One that has none stands for the first formula that it is
     * the literal of, or else for something that the lemmas about it are trusted to define.
     */
    void explainAs(int literal, Supplier<Term> formula);

    InstantiationOptions instantiation();
}
