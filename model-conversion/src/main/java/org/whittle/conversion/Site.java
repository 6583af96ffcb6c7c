package org.whittle.conversion;

import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;

/** A term without bound variables, and what the rest of the goal leaves open about it. Whittle implements this. */
public interface Site {
    Term term();

    /** How the goal depends on the term's value. */
    Polarity polarity();

    /**
     * Whether a subterm is used in one place only, as one argument of one term. To look deeper than the arguments, ask
     * this of each term on the way down; a site is offered for free constants up to three levels below it.
     */
    boolean isUnshared(Term subterm);

    /** Whether a subterm is an unshared constant that is not frozen, so that it may be defined. */
    boolean isFree(Term subterm);

    /**
     * Whether a constant is not frozen and all its occurrences are inside this term, so that it may be defined however many
     * they are. If they are few and near, a site is offered for each of the three smallest terms that hold them all.
     */
    default boolean occursOnlyWithin(Term constant) {
        return isFree(constant) && term().freeSymbols().contains((Symbol) constant.operator());
    }

    /** Whether the term's head is a symbol that is not frozen and heads no other term, so that it may be defined. */
    boolean headIsFree();

    /** A new constant that stands for this term. */
    Term fresh(Term standsFor);

    /** Some value of the sort, for use in definitions only. */
    Term any(Sort sort);

    /** A new constant that stands for the whole term. */
    default Term fresh() {
        return fresh(term());
    }

    /** The position of the first free argument, or -1. */
    default int firstFree() {
        for (int i = 0; i < term().arity(); i++) {
            if (isFree(term().argument(i))) {
                return i;
            }
        }
        return -1;
    }

    /** Whether there are arguments, and all are free. */
    default boolean allFree() {
        for (int i = 0; i < term().arity(); i++) {
            if (!isFree(term().argument(i))) {
                return false;
            }
        }
        return term().arity() > 0;
    }
}
