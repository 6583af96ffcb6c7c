package org.whittle.solver.engine.combination;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Term;

/** How the internalised terms are represented in the engine. */
public interface InternalizedTerms {
    /** The number of internalised terms. */
    int size();

    /** A number below the size; a negative one for a term that is not internalised. */
    int numberOf(Term term);

    Term termAt(int number);

    int literalOf(Term formula);

    /** The formula for which an atom is an abbreviation, or null. */
    @Nullable
    Term expansionOf(Term formula);

    /** The equalities between the terms of a theory with values that only congruence closure knows of. */
    List<Term> looseEqualities();

    /** Makes the equality of two such terms an atom of both their theory and congruence closure. */
    void tie(Term left, Term right);
}
