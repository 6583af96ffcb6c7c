package org.whittle.solver.engine.theory;

import org.jspecify.annotations.Nullable;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;

/** Says which solver a sort or an operator belongs to. Asking for one makes it, if it has not been made. */
public interface SolverDirectory {
    /** Null for Bool and uninterpreted sorts. */
    @Nullable
    TheorySolver ofSort(Sort sort);

    /** The solver of the term's operator; null for a symbol, a literal, a connective, equality or {@code ite}. */
    @Nullable
    TheorySolver ofOperator(Term term);

    /** The solver of the sort, if it finds values by itself. */
    default @Nullable ValueTheory valueTheoryOf(Sort sort) {
        return ofSort(sort) instanceof ValueTheory theory ? theory : null;
    }

    /** Whether equal arguments make two terms with this term's operator equal, for congruence closure to see. */
    boolean isCongruent(Term term);

    /** Whether this is a term without arguments that differs from every other such term. */
    boolean isUniqueConstant(Term term);
}
