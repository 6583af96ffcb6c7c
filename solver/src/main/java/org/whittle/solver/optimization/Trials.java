package org.whittle.solver.optimization;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.whittle.solver.backend.Backend;
import org.whittle.solver.backend.Outcome;
import org.whittle.solver.pipeline.PipelineSolver;
import org.whittle.terms.Assertion;
import org.whittle.terms.Budget;
import org.whittle.terms.Reason;
import org.whittle.terms.Symbol;
import org.whittle.terms.model.Model;

/** The checks of one optimisation. They share its budget, and each has the user's assumptions beside its own. */
public final class Trials {
    private final PipelineSolver solver;
    private final List<Assertion> given;
    private final Budget budget;

    /** Ends a search whose check has had no answer. */
    public static final class Abandoned extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final transient Reason reason;

        public Abandoned(Reason reason) {
            super(reason.message(), null, false, false);
            this.reason = reason;
        }

        public Reason reason() {
            return reason;
        }
    }

    public Trials(PipelineSolver solver, List<Assertion> given, Budget budget) {
        this.solver = solver;
        this.given = given;
        this.budget = budget;
    }

    public Budget budget() {
        return budget;
    }

    /** Decides the problem with these assumptions, and throws {@link Abandoned} if it cannot. */
    public Outcome decide(List<Assertion> assumptions) {
        return decideWithin(assumptions, Long.MAX_VALUE);
    }

    /** As {@link #decide}, but undecided once it has done this much work. */
    public Outcome decideWithin(List<Assertion> assumptions, long work) {
        long before = budget.spent();
        Outcome outcome = attempt(assumptions, work);
        if (outcome instanceof Outcome.Undecided undecided && budget.spent() - before < work) {
            throw new Abandoned(undecided.reason());
        }
        return outcome;
    }

    /** A check that the search can do without. It is undecided after this much work, or for any other reason. */
    public Outcome attempt(List<Assertion> assumptions, long work) {
        budget.spend(1 + assumptions.size());
        List<Assertion> all = new ArrayList<>(given);
        all.addAll(assumptions);
        // The grace spares the backend from being stopped in the middle of a step, and built again.
        Outcome outcome = solver.check(null, all, budget.limitedTo(work, Long.MAX_VALUE));
        if (outcome instanceof Outcome.Undecided undecided && undecided.hasCandidate()) {
            solver.lazyModel().release();
        }
        return outcome;
    }

    /** The model of a check that has just been satisfied. */
    public Model model() {
        try {
            return solver.lazyModel().model();
        } catch (Backend.MissingModelException missing) {
            throw new Abandoned(Reason.failure(String.valueOf(missing.getMessage())));
        }
    }

    /** All that a model must satisfy, propagators aside. */
    public List<Assertion> problem() {
        return solver.problemWith(given);
    }

    /** The symbols on which a propagator may have a say. */
    public Set<Symbol> propagatorsSymbols() {
        return solver.propagatorsSymbols();
    }
}
