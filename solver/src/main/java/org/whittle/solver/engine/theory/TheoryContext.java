package org.whittle.solver.engine.theory;

import org.whittle.terms.Budget;
import org.whittle.terms.Reason;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.internal.IntList;

/** What the engine offers one theory. Everything may be called during internalisation, propagation or a final check. */
public interface TheoryContext {
    /** A new variable, as its positive literal, whose assignments come to {@link TheorySolver#assign}. */
    int newAtom();

    /** A new variable, as its positive literal, that only clauses speak of. The core may eliminate it. */
    int newLiteral();

    /** Keeps the variable from being eliminated, because later lemmas are likely to mention it. */
    void freeze(int literal);

    /** The literal that is equivalent to a formula, which is internalised first if it is new. */
    int literal(Term formula);

    /** Internalises a term that is not Boolean, if it is new. */
    void internalize(Term term);

    /** The literal of an equality between two terms, whichever way round they are given. */
    int equality(Term left, Term right);

    /** A constant that stands for a value known to exist. */
    Term witness(String prefix, Sort sort);

    /**
     * Adds a valid clause. The array is not kept. The clause may be true, unit or false under the current assignment,
     * and takes effect once the theory returns.
     */
    void lemma(LemmaKind kind, int... literals);

    /** Assigns an implied literal, to be explained later by its handle; a conflict if the literal is false. */
    void propagate(int literal, int handle);

    /** These literals are all true, and cannot be. The list is not kept. The theory should return soon. */
    void conflict(LemmaKind kind, IntList trueLiterals);

    boolean inConflict();

    boolean isTrue(int literal);

    boolean isFalse(int literal);

    /** The decision level at which an assigned literal got its value. */
    int level(int literal);

    /** The current decision level. */
    int level();

    /** Makes the core try this literal rather than its negation, and soon. */
    void prefer(int literal);

    /** In a final check: the assignment may have no model, so accepting it gives unknown rather than sat. */
    void giveUp(Reason reason);

    /**
     * The budget of the running check. In search, {@code charge} it and return when it is exhausted, with the theory's
     * state intact. An exception from {@code spend} is safe too, but the engine is then built again from nothing.
     */
    Budget budget();

    long seed();
}
