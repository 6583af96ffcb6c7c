package org.whittle.solver.pipeline;

import java.util.ArrayList;
import java.util.List;
import org.whittle.conversion.Step;
import org.whittle.conversion.internal.LiveSteps;
import org.whittle.conversion.internal.Replay;
import org.whittle.tactics.Goal;
import org.whittle.terms.Assertion;
import org.whittle.terms.Binder;
import org.whittle.terms.Budget;
import org.whittle.terms.Feature;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.Traversal;
import org.whittle.terms.internal.quant.Hints;

/**
 * Finds the ground applications of the user's functions that simplification has removed, so that patterns can still
 * match them. Comparing what went in with what came out serves every tactic, a user's too, and costs nothing until a
 * quantifier reaches the backend. Given {@code s = tag(n)}, which {@code solve-eqs} removes whole, it finds {@code
 * tag(n)}.
 */
final class RemovedTerms extends Traversal {
    private final TermSet seen = new TermSet();
    private final List<Term> applications = new ArrayList<>();

    private RemovedTerms(Budget budget) {
        super(budget);
    }

    /**
     * A hint for each such application in the inputs, or in the steps made of them, as it reads after all the live
     * equations.
     *
     * @param tools simplifies, and has the budget
     */
    static List<Assertion> hints(
            Iterable<Assertion> inputs, Iterable<Step> made, LiveSteps steps, HeldTerms held, Goal tools) {
        RemovedTerms search = new RemovedTerms(tools.budget());
        for (Step step : made) {
            if (step instanceof Step.Equal equal) {
                search.walk(equal.value());
            }
        }
        // What an equation held counted in every branch, and may now be left in one only, or under a binder.
        int ofEquations = search.applications.size();
        for (Assertion input : inputs) {
            search.walk(input.formula());
        }
        Replay replay = Replay.ofEquations(steps, tools.budget());
        TermSet hinted = new TermSet();
        List<Assertion> hints = new ArrayList<>();
        for (int i = 0; i < search.applications.size(); i++) {
            Term application = search.applications.get(i);
            Term now = held.contains(application) ? application : tools.simplify(replay.substitute(application));
            if (isCall(now) && (i < ofEquations || !held.contains(now)) && hinted.add(now)) {
                hints.add(Hints.of(now));
            }
        }
        return hints;
    }

    /** The hints for a whole goal that was made of these inputs. */
    static List<Assertion> hints(List<Assertion> inputs, Goal goal) {
        LiveSteps steps = new LiveSteps();
        steps.record(goal.trail());
        HeldTerms held = new HeldTerms();
        goal.assertions().forEach(assertion -> held.hold(assertion.formula(), goal.budget()));
        return hints(inputs, goal.trail().steps(), steps, held, goal);
    }

    private static boolean isCall(Term term) {
        return term.arity() > 0
                && term.operator() instanceof Symbol function
                && !function.isFresh()
                && !function.isImplicit()
                && term.looseVariables() == 0
                && !term.uses(Feature.BINDERS)
                && !term.uses(Feature.RECURSION);
    }

    @Override
    protected boolean enter(Term term) {
        return term.uses(Feature.FUNCTIONS) && !(term instanceof Binder) && seen.add(term);
    }

    @Override
    protected void leave(Term term) {
        if (isCall(term)) {
            applications.add(term);
        }
    }
}
