package org.whittle.tactics.internal.context;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.tactics.Goal;
import org.whittle.terms.Assertion;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.TermSet;

/** What {@code learn-common} asks a theory. All terms are simplified. */
public interface LearningHooks {
    /** Whether comparisons of one term with several values of the theory's sorts can have a consequence in common. */
    default boolean ordersValues() {
        return false;
    }

    /**
     * Adds what holds in every branch, each of which is given as its conjuncts.
     *
     * @return false if a branch is about more than {@code maxTerms} terms, and was not looked at
     */
    default boolean addCommon(List<Term> facts, Term[][] branches, int maxTerms, Budget budget) {
        return true;
    }

    /**
     * For an equation between numbers, what it says of each constant that it can be solved for; null for any other, or if it
     * has more summands than that.
     */
    default @Nullable TermMap<Term> isolateEach(Term equation, int mostSummands) {
        return null;
    }

    /** Adds what follows from several clauses of the goal together, and the clauses that this makes redundant. */
    default void addAcrossClauses(List<Assertion> learned, TermSet replaced, Goal goal, String inference) {}
}
