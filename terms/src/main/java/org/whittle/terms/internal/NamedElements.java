package org.whittle.terms.internal;

import org.whittle.terms.Assertion;
import org.whittle.terms.Budget;
import org.whittle.terms.Feature;
import org.whittle.terms.Reason;
import org.whittle.terms.Term;
import org.whittle.terms.model.ElementValue;

/**
 * Finds the inputs that both quantify over an uninterpreted sort and name its elements. Simplification takes a named
 * element's existence for granted: {@code @U_0 ≠ @U_1} becomes true, and the search would then satisfy {@code ∀x y. x =
 * y} with a universe of one.
 */
public final class NamedElements extends Traversal {
    public static final Reason DOUBT = Reason.incomplete("a quantifier may rule out an element that is named");

    private final TermSet seen = new TermSet();
    private boolean named;

    private NamedElements(Budget budget) {
        super(budget);
    }

    /** Whether the formula may limit the size of an uninterpreted sort. */
    public static boolean mayBeRuledOutBy(Term formula) {
        return formula.uses(Feature.BINDERS) && formula.uses(Feature.UNINTERPRETED_SORTS);
    }

    /** Whether a model of what is left of these inputs may lack an element that they name. */
    public static boolean mayBeMissing(Iterable<Assertion> inputs, Budget budget) {
        for (Assertion input : inputs) {
            if (mayBeRuledOutBy(input.formula())) {
                return occurIn(inputs, budget);
            }
        }
        return false;
    }

    private static boolean occurIn(Iterable<Assertion> inputs, Budget budget) {
        NamedElements search = new NamedElements(budget);
        for (Assertion input : inputs) {
            search.walk(input.formula());
        }
        return search.named;
    }

    @Override
    protected boolean enter(Term term) {
        return term.uses(Feature.UNINTERPRETED_SORTS) && seen.add(term);
    }

    @Override
    protected void leave(Term term) {
        named |= term.operator() instanceof ElementValue;
    }
}
