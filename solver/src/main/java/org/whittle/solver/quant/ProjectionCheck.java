package org.whittle.solver.quant;

import io.vavr.control.Option;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.backend.Backend;
import org.whittle.tactics.internal.goals.Connectives;
import org.whittle.terms.Budget;
import org.whittle.terms.Reason;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.model.Evaluator;

/**
 * Counterexample-guided instantiation: judges the value that a candidate model gives a quantifier, and answers a wrong
 * one with a lemma. Each quantifier has finitely many such lemmas, so asking at every final check decides those that are
 * {@link #covers covered}. What a search has learned holds in every scope.
 */
public final class ProjectionCheck {
    /** Each holds backends. One that is dropped is built again, and only repeats work. */
    private static final int MOST_SEARCHES = 256;

    private static final int MOST_FORMULAS = 1 << 14;
    private static final Reason NO_VALUE = Reason.incomplete("a term in a quantifier has no value in the model found");

    private final NestedSolving nested;
    private final Map<Term, Option<PureFormula>> formulas = new HashMap<>();
    private final Map<Term, ExistentialSearch> searches = new HashMap<>();

    /**
     * With neither part, the model is right about the quantifier.
     *
     * @param lemma a valid clause with the quantifier in it, which the model falsifies
     * @param doubt why that could not be told
     */
    public record Verdict(@Nullable Term lemma, @Nullable Reason doubt) {}

    /** The backends get no quantifier. */
    public ProjectionCheck(Supplier<Backend> backends) {
        this.nested = new NestedSolving(backends);
    }

    /** Whether the bound variables of a closed formula occur only in linear arithmetic, real polynomials, bit-vectors and connectives. */
    public boolean covers(Term quantifier, Budget budget) {
        return pure(quantifier, budget).isDefined();
    }

    /** The ground terms on whose values alone that of a covered quantifier depends. */
    public List<Term> parametersOf(Term quantifier, Budget budget) {
        return pure(quantifier, budget).get().parameters();
    }

    private Option<PureFormula> pure(Term quantifier, Budget budget) {
        nested.chargeTo(budget);
        if (formulas.size() > MOST_FORMULAS || searches.size() > MOST_SEARCHES) {
            formulas.clear();
            searches.clear();
        }
        return formulas.computeIfAbsent(quantifier, key -> Option.of(PureFormula.of(key, nested.tools())));
    }

    /**
     * Judges a covered quantifier. It throws {@link Budget.Exhausted} when it must stop, and stays usable.
     *
     * @param truth the value that the search has given it
     * @param model gives every ground term a value, as an evaluator with defaults does
     */
    public Verdict check(Term quantifier, boolean truth, Evaluator model, Budget budget) {
        PureFormula pure = pure(quantifier, budget).get();
        Evaluator parameters = pure.parametersIn(model);
        if (parameters == null) {
            return new Verdict(null, NO_VALUE);
        }
        Term opposite = truth ? Connectives.negate(pure.formula()) : pure.formula();
        try {
            Term reason = searches.computeIfAbsent(opposite, key -> new ExistentialSearch(key, nested))
                    .whyTrue(parameters);
            return new Verdict(
                    reason == null
                            ? null
                            : Terms.or(
                                    truth ? Terms.not(quantifier) : quantifier,
                                    Connectives.negate(pure.restored(reason, budget))),
                    null);
        } catch (NestedSolving.GaveUp gaveUp) {
            return new Verdict(null, gaveUp.reason);
        }
    }

    public void report(Counters counters) {
        counters.add("quant.projections", nested.projections());
    }
}
