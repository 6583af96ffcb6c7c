package org.whittle.solver;

import java.util.ArrayList;
import java.util.List;
import org.whittle.solver.pipeline.PipelineSolver;
import org.whittle.terms.Assertion;
import org.whittle.terms.Reason;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.model.Model;

/** Rules out the values that a model gives to chosen terms, so that the next model differs on one of them. */
final class ModelBlocker {
    private final Term[] chosen;

    ModelBlocker(Term[] chosen) {
        this.chosen = chosen.clone();
    }

    /** Every blocking clause will mention these symbols, so eliminating them would be wasted. */
    void freezeIn(PipelineSolver solver) {
        for (Term term : chosen) {
            term.freeSymbols().forEach(solver::freeze);
        }
    }

    /** Asserts the blocking clause, and returns the model with values for the chosen terms' symbols. */
    Model block(Model model, PipelineSolver solver) {
        Model.Builder completed = model.toBuilder();
        List<Term> agreements = new ArrayList<>();
        TermMap<Term> firstWithElement = new TermMap<>();
        for (Term term : chosen) {
            Term value = completed
                    .evaluateAndComplete(term)
                    .getOrElseThrow(() -> new UndecidedException(Reason.incomplete("cannot tell the value of " + term)))
                    .term();
            if (term.sort().isUninterpreted()) {
                describeElement(term, value, firstWithElement, agreements);
            } else {
                agreements.add(Terms.eq(term, value));
            }
        }
        solver.add(Assertion.input(Terms.not(Terms.and(agreements))));
        return completed.build();
    }

    private static void describeElement(Term term, Term element, TermMap<Term> firstWithElement, List<Term> into) {
        Term twin = firstWithElement.get(element);
        if (twin != null) {
            into.add(Terms.eq(term, twin));
            return;
        }
        for (int i = 0; i < firstWithElement.size(); i++) {
            if (firstWithElement.valueAt(i).sort() == term.sort()) {
                into.add(Terms.distinct(term, firstWithElement.valueAt(i)));
            }
        }
        firstWithElement.put(element, term);
    }
}
