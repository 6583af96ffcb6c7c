package org.whittle.solver.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.backend.Backend;
import org.whittle.solver.backend.Outcome;
import org.whittle.solver.engine.user.UserTheories;
import org.whittle.terms.Assertion;
import org.whittle.terms.Budget;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.model.Evaluator;
import org.whittle.terms.model.Model;

/**
 * The built-in backend. It keeps the stack of assertions, and brings a {@link Search} up to date with it at each check.
 * A search that an exception has left half-way through a change is thrown away, and the next check builds another.
 */
public final class Engine implements Backend {
    private final long seed;
    private final UserTheories users;
    private final List<Assertion> assertions = new ArrayList<>();
    private final IntList scopeStarts = new IntList();
    private final Counters ofEarlierSearches = new Counters();
    private @Nullable Search search;
    private int loadedAssertions;
    private int loadedScopes;

    public Engine(long seed) {
        this(seed, new UserTheories());
    }

    public Engine(long seed, UserTheories users) {
        this.users = users;
        this.seed = seed;
    }

    @Override
    public void add(Assertion assertion) {
        assertions.add(assertion);
    }

    @Override
    public void push() {
        scopeStarts.add(assertions.size());
    }

    @Override
    public void pop() {
        assertions.subList(scopeStarts.pop(), assertions.size()).clear();
        loadedAssertions = Math.min(loadedAssertions, assertions.size());
        if (search != null && loadedScopes > scopeStarts.size()) {
            search.pop();
            loadedScopes--;
        }
    }

    @Override
    public Outcome check(List<Assertion> assumptions, Budget budget) {
        Search current = search != null ? search : new Search(seed, users);
        search = current;
        boolean intact = false;
        try {
            current.begin(budget);
            load(current, budget);
            Outcome outcome = current.solve(assumptions, () -> modelHolds(current, assumptions, budget));
            intact = true;
            return outcome;
        } catch (Budget.Exhausted exhausted) {
            intact = current.isIntact();
            return new Outcome.Undecided(exhausted.reason());
        } finally {
            if (!intact) {
                discard(current);
            }
        }
    }

    private void load(Search target, Budget budget) {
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

    private void discard(Search broken) {
        search = null;
        loadedAssertions = 0;
        loadedScopes = 0;
        broken.report(ofEarlierSearches);
        ofEarlierSearches.add("engine.rebuilds", 1);
    }

    /** Asked where the search cannot vouch for its model, as with a quantifier or a product of unknowns. */
    private boolean modelHolds(Search current, List<Assertion> assumptions, Budget budget) {
        Evaluator evaluator = Evaluator.withDefaults(current.snapshot().get(), budget);
        for (List<Assertion> formulas : List.of(assumptions, assertions)) {
            for (Assertion assertion : formulas) {
                if (!evaluator.holds(assertion.formula())) {
                    return false;
                }
            }
        }
        return true;
    }

    @Override
    public Supplier<Model> snapshot() {
        return Objects.requireNonNull(search, "no check has found a model").snapshot();
    }

    @Override
    public void report(Counters counters) {
        ofEarlierSearches.view().forEach(counters::add);
        if (search != null) {
            search.report(counters);
        }
    }
}
