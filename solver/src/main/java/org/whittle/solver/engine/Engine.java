package org.whittle.solver.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.backend.Backend;
import org.whittle.solver.backend.InstantiationOptions;
import org.whittle.solver.backend.Outcome;
import org.whittle.solver.engine.sat.SearchStyle;
import org.whittle.solver.engine.user.UserTheories;
import org.whittle.solver.quant.ModelCheck;
import org.whittle.terms.Assertion;
import org.whittle.terms.Budget;
import org.whittle.terms.Feature;
import org.whittle.terms.Term;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.model.Evaluator;
import org.whittle.terms.model.Model;

/**
 * The built-in backend. It keeps the stack of assertions, and brings a {@link SmtSearch} up to date with it at each check.
 * A search that an exception has left half-way through a change is thrown away, and the next check builds another.
 * So is one that {@link PastAssumptions} have made slow.
 */
public final class Engine implements Backend {
    private final long seed;
    private final SearchStyle style;
    private final UserTheories users;
    private final List<Assertion> assertions = new ArrayList<>();
    private final IntList scopeStarts = new IntList();
    private final Counters ofEarlierSearches = new Counters();
    private @Nullable SmtSearch search;
    private InstantiationOptions instantiation = InstantiationOptions.DEFAULTS;
    private int loadedAssertions;
    private int loadedScopes;

    /** It checks another engine's model, and so may not pass the same question on. */
    private boolean isReferee;

    private boolean isProving;

    private SpecialistPace pace = SpecialistPace.ASIDE;

    /** Lasts through the parts of a check that a budget has cut short. */
    private @Nullable Consultation consultation;

    private @Nullable Model specialistsModel;

    public Engine(long seed) {
        this(seed, new UserTheories());
    }

    public Engine(long seed, SearchStyle style) {
        this(seed, style, new UserTheories());
    }

    public Engine(long seed, UserTheories users) {
        this(seed, SearchStyle.STANDARD, users);
    }

    private Engine(long seed, SearchStyle style, UserTheories users) {
        this.style = style;
        this.users = users;
        this.seed = seed;
    }

    @Override
    public void add(Assertion assertion) {
        endConsultation();
        assertions.add(assertion);
    }

    /** Makes the dependencies of each {@code unsat} hold a {@link Refutation}. Only before the first check. */
    public void recordProofs() {
        isProving = true;
    }

    /** Applies to the checks that follow. */
    public void consultAt(SpecialistPace wanted) {
        pace = wanted;
    }

    /** A copy of the assertions of all scopes. */
    public List<Assertion> assertions() {
        return List.copyOf(assertions);
    }

    @Override
    public void instantiateWith(InstantiationOptions options) {
        instantiation = options;
    }

    @Override
    public void push() {
        scopeStarts.add(assertions.size());
    }

    @Override
    public void pop() {
        endConsultation();
        assertions.subList(scopeStarts.pop(), assertions.size()).clear();
        loadedAssertions = Math.min(loadedAssertions, assertions.size());
        if (search != null && loadedScopes > scopeStarts.size()) {
            search.pop();
            loadedScopes--;
        }
    }

    @Override
    public Outcome check(List<Assertion> assumptions, Budget budget) {
        return check(assumptions, budget, null);
    }

    /** A check that exchanges clauses through a pool, whose other users hold the same assertions. */
    public Outcome check(List<Assertion> assumptions, Budget budget, @Nullable ClausePool pool) {
        specialistsModel = null;
        if (isProving || !users.isEmpty()) {
            // A specialist records no proof, and does not know what a propagator would say.
            return search(assumptions, budget, pool);
        }
        if (consultation == null || !consultation.isAbout(assumptions)) {
            endConsultation();
            consultation = new Consultation(pace, assertions, assumptions, seed);
        }
        Consultation current = consultation;
        Budget untilAnswered = budget.limitedTo(Long.MAX_VALUE);
        current.offerTurn(untilAnswered);
        Outcome outcome = current.answer() != null ? null : search(assumptions, untilAnswered, pool);
        current.pause(untilAnswered);
        if (outcome == null || (outcome instanceof Outcome.Undecided && current.answer() != null)) {
            outcome = Objects.requireNonNull(current.answer());
            specialistsModel = outcome instanceof Outcome.Satisfied ? current.model() : null;
        }
        if (!(outcome instanceof Outcome.Undecided)) {
            endConsultation();
        }
        return outcome;
    }

    private void endConsultation() {
        if (consultation != null) {
            consultation.report(ofEarlierSearches);
            consultation = null;
        }
    }

    private Outcome search(List<Assertion> assumptions, Budget budget, @Nullable ClausePool pool) {
        if (search != null && search.pastAssumptions.outweighSearch(assumptions)) {
            discard(search, "engine.renewals");
        }
        SmtSearch current = search != null ? search : new SmtSearch(seed, style, users, isProving);
        search = current;
        boolean intact = false;
        try {
            current.parts().instantiation = instantiation;
            current.parts().consultation = consultation;
            current.begin(budget);
            load(current, budget);
            current.shareThrough(pool);
            Outcome outcome = current.solve(assumptions, () -> modelHolds(current, assumptions, budget));
            intact = true;
            return outcome;
        } catch (Budget.Exhausted exhausted) {
            intact = current.isIntact();
            return new Outcome.Undecided(exhausted.reason());
        } catch (OutOfMemoryError exhausted) {
            // Its counts go with it. Collecting them needs memory, and a class that fails to load now is lost for good.
            forgetSearch();
            consultation = null;
            throw exhausted;
        } finally {
            current.shareThrough(null);
            current.parts().consultation = null;
            if (!intact && search != null) {
                discard(current, "engine.rebuilds");
            }
        }
    }

    private void load(SmtSearch target, Budget budget) {
        while (loadedAssertions < assertions.size() || loadedScopes < scopeStarts.size()) {
            if (budget.isExhausted()) {
                throw budget.exhausted();
            }
            if (loadedScopes < scopeStarts.size() && scopeStarts.get(loadedScopes) == loadedAssertions) {
                target.push();
                loadedScopes++;
            } else {
                target.add(assertions.get(loadedAssertions));
                loadedAssertions++;
            }
        }
    }

    private void forgetSearch() {
        search = null;
        loadedAssertions = 0;
        loadedScopes = 0;
    }

    private void discard(SmtSearch discarded, String counter) {
        forgetSearch();
        discarded.report(ofEarlierSearches);
        ofEarlierSearches.add(counter, 1);
    }

    /** Asked where the search cannot vouch for its model, as with a quantifier or a product of unknowns. */
    private boolean modelHolds(SmtSearch current, List<Assertion> assumptions, Budget budget) {
        Model model = current.snapshot().get();
        Evaluator evaluator = Evaluator.withDefaults(model, budget);
        for (List<Assertion> formulas : List.of(assumptions, assertions)) {
            for (Assertion assertion : formulas) {
                Term formula = assertion.formula();
                // With no doubt, a strategy has confirmed the quantifiers, and only the recursive calls are in
                // question.
                boolean holds = (formula.uses(Feature.BINDERS) && !current.isInDoubt() && !isReferee)
                        ? new ModelCheck(model, this::newReferee, budget).check(formula) == ModelCheck.Finding.HOLDS
                        : evaluator.holds(formula);
                if (!holds) {
                    return false;
                }
            }
        }
        return true;
    }

    private Backend newReferee() {
        Engine referee = new Engine(seed);
        referee.isReferee = true;
        return referee;
    }

    @Override
    public Supplier<Model> snapshot() {
        Model found = specialistsModel;
        if (found != null) {
            return () -> found;
        }
        return Objects.requireNonNull(search, "no check has found a model").snapshot();
    }

    @Override
    public void report(Counters counters) {
        ofEarlierSearches.view().forEach(counters::add);
        if (consultation != null) {
            consultation.report(counters);
        }
        if (search != null) {
            search.report(counters);
        }
    }
}
