package org.whittle.solver.engine.strings;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.terms.Budget;
import org.whittle.terms.Feature;
import org.whittle.terms.Term;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.model.Evaluator;

/**
 * Evaluates the assertions themselves. A candidate that is wrong about an inner term, such as the position of a match,
 * is often a model all the same, and the term then needs no reduction.
 */
final class InputCheck {
    private static final long ALLOWANCE = 200_000;
    private static final long WORK_PER_INPUT = 100;

    private final TheoryContext context;

    InputCheck(TheoryContext context) {
        this.context = context;
    }

    /**
     * To be called at the last level of a final check, before any lemma.
     *
     * @return the parts of the inputs that do not hold, which are none if it is a model; null if that cannot be told
     */
    @Nullable
    TermSet failingParts() {
        List<Term> inputs = context.inputs();
        for (Term input : inputs) {
            if (input.uses(Feature.BINDERS) || input.uses(Feature.RECURSION)) {
                return null;
            }
        }
        TermSet parts = new TermSet();
        Budget allowance = context.budget().limitedTo(ALLOWANCE + WORK_PER_INPUT * inputs.size());
        try {
            Evaluator evaluator = Evaluator.withDefaults(context.draftModel().get(), allowance);
            for (Term input : inputs) {
                if (!evaluator.holds(input)) {
                    parts.add(input);
                }
            }
        } catch (Budget.Exhausted tooDear) {
            return null;
        }
        for (int next = 0; next < parts.size(); next++) {
            Term part = parts.termAt(next);
            for (int i = 0; i < part.arity(); i++) {
                parts.add(part.argument(i));
            }
        }
        context.budget().charge(parts.size());
        return inputs.isEmpty() ? null : parts;
    }
}
