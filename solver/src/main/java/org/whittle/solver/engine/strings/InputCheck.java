package org.whittle.solver.engine.strings;

import java.util.List;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.terms.Budget;
import org.whittle.terms.Feature;
import org.whittle.terms.Term;
import org.whittle.terms.model.Evaluator;

/**
 * Evaluates the assertions themselves. A candidate that is wrong about an inner term, such as the position of a match,
 * is often a model all the same, and the term then needs no reduction.
 */
final class InputCheck {
    private static final long ALLOWANCE = 200_000;
    private static final long WORK_PER_INPUT = 100;

    private final TheoryContext context;

    /** The input that failed last, which is likely to fail again. */
    private int suspect;

    InputCheck(TheoryContext context) {
        this.context = context;
    }

    /** To be called at the last level of a final check, before any lemma. */
    boolean holdAnyway() {
        List<Term> inputs = context.inputs();
        for (Term input : inputs) {
            if (input.uses(Feature.BINDERS) || input.uses(Feature.RECURSION)) {
                return false;
            }
        }
        Budget part = context.budget().limitedTo(ALLOWANCE + WORK_PER_INPUT * inputs.size());
        try {
            Evaluator evaluator = Evaluator.withDefaults(context.draftModel().get(), part);
            for (int i = 0; i < inputs.size(); i++) {
                int next = (suspect + i) % inputs.size();
                if (!evaluator.holds(inputs.get(next))) {
                    suspect = next;
                    return false;
                }
            }
            return !inputs.isEmpty();
        } catch (Budget.Exhausted tooDear) {
            return false;
        }
    }
}
