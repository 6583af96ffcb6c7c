package org.whittle.solver.backend;

import org.jspecify.annotations.Nullable;
import org.whittle.terms.Budget;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.model.Model;

/** Another way to decide one fixed list of assertions. It gets short turns while the search finds them hard. */
public interface Specialist {
    /**
     * Goes on from where the last turn ended.
     *
     * @return null if there is no answer yet
     * @throws Budget.Exhausted at the end of the turn
     */
    @Nullable
    Outcome advance(Budget turn);

    /** The model, after a satisfied outcome. */
    Model model();

    void report(Counters counters);
}
