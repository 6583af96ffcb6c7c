package org.whittle.solver.engine.combination;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.theory.ValueTheory;
import org.whittle.terms.Term;

/** How the internalised terms are represented in the engine. */
public interface InternalizedTerms {
    /** The number of internalised terms. */
    int size();

    /** A number below the size. */
    int numberOf(Term term);

    int literalOf(Term formula);

    /** The formula for which an atom is an abbreviation, or null. */
    @Nullable
    Term expansionOf(Term formula);

    /** The theory that gives a number or bit-vector its value; null for other sorts. */
    @Nullable
    ValueTheory valueTheoryOf(Term term);

    /** The equalities between numbers that only congruence closure knows of. */
    List<Term> looseEqualities();

    /** Makes the equality of two numbers or bit-vectors an atom of both their theory and congruence closure. */
    void tie(Term left, Term right);
}
