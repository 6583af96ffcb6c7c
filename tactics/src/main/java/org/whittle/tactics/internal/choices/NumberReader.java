package org.whittle.tactics.internal.choices;

import org.jspecify.annotations.Nullable;
import org.whittle.terms.Term;

/** Reads the terms of a theory's sorts as sums, for one {@link ChoiceAnalysis}. All terms are simplified. */
public interface NumberReader {
    /** What an atom says: that a sum is zero, or that it is at most zero. */
    record Reading(Affine sum, boolean equation) {}

    /** Whether the term is a sum or an order comparison: a choice that involves neither only moves values about. */
    boolean computes(Term term);

    /** Meets a term of the theory's sorts, once, after its arguments. */
    void visit(Term term);

    /** The reading of an atom whose arguments have the theory's sorts and were visited; null if it has none. */
    @Nullable
    Reading read(Term atom);

    /** The value of a visited term that has this theory's sort or operator, if it is an integer or a real. */
    @Nullable
    Affine valueOf(Term term);
}
