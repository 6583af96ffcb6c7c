package org.whittle.solver.pipeline.reuse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.backend.Backend;
import org.whittle.terms.Assertion;
import org.whittle.terms.Budget;
import org.whittle.terms.Feature;
import org.whittle.terms.Term;
import org.whittle.terms.internal.NumberSize;

/**
 * The model of the last search, with the extensions that later checks have made to it. A search visits the whole stack
 * before it can say sat, which makes a growing path quadratic; an extension visits only what is new.
 *
 * <p>The top layer's valuation satisfies the first {@link #covered} assertions. A layer changes nothing that the
 * assertions below it depend on, so it goes with its first assertion.
 *
 * <p>Keeping a model costs a copy, and trying it costs up to half a search, so both become rare while they do not pay.
 */
public final class LastModel {
    /** A cheaper search is as quick as an extension. */
    private static final int LEAST_WORK = 200;

    private static final int LONGEST_PAUSE = 63;

    /** After this many failures in a row, as among refutations, only the 8th, 16th and so on are tried. */
    private static final int FAILURES_ALLOWED = 4;

    private record Layer(int firstAssertion, Valuation valuation, UsedCells used) {}

    private final AssertedTerms stack;
    private final List<Layer> layers = new ArrayList<>();
    private int covered;
    private long searchWork;
    private @Nullable UsedCells usedBySearch;
    private boolean hasArrays;
    private boolean hasUninterpretedSorts;
    private boolean hasPaid;
    private int failures;

    // In searches that find a model. The first is often the only one.
    private int pause;
    private int searchesToSkip = 1;

    public LastModel(AssertedTerms stack) {
        this.stack = stack;
    }

    public void forget() {
        layers.clear();
        usedBySearch = null;
    }

    /** Follows a search that has found a model with this work. Gives the model, if it is kept. */
    public @Nullable Valuation offer(Backend backend, List<Assertion> assumptions, long work) {
        if (!layers.isEmpty()) {
            pause = hasPaid ? pause / 2 : Math.min(LONGEST_PAUSE, 2 * pause + 1);
            searchesToSkip = hasPaid ? 0 : pause;
        }
        forget();
        // The final checks pass over all terms, and are not charged for each.
        searchWork = work + 4L * stack.size();
        if (searchWork < LEAST_WORK || searchesToSkip > 0) {
            searchesToSkip = Math.max(0, searchesToSkip - 1);
            return null;
        }
        hasArrays = false;
        hasUninterpretedSorts = false;
        if (!admits(assumptions) || !admits(stack.assertionsAbove(0))) {
            searchesToSkip = LONGEST_PAUSE;
            return null;
        }
        layers.add(new Layer(0, new Valuation(backend.snapshot()), UsedCells.NONE));
        covered = stack.size();
        hasPaid = false;
        failures = 0;
        return top().valuation;
    }

    /**
     * Binders and recursive calls depend on more than their subterms. So do arrays over an uninterpreted sort, on its size.
     */
    private boolean admits(List<Assertion> assertions) {
        for (Assertion assertion : assertions) {
            Term formula = assertion.formula();
            hasArrays |= formula.uses(Feature.ARRAYS);
            hasUninterpretedSorts |= formula.uses(Feature.UNINTERPRETED_SORTS);
            if (formula.uses(Feature.BINDERS) || formula.uses(Feature.RECURSION)) {
                return false;
            }
        }
        return !(hasArrays && hasUninterpretedSorts);
    }

    private Layer top() {
        return layers.get(layers.size() - 1);
    }

    /** Follows the loss of all but the first so many assertions. */
    public void truncate(int count) {
        covered = Math.min(covered, count);
        while (layers.size() > 1 && top().firstAssertion >= covered) {
            layers.remove(layers.size() - 1);
        }
    }

    /** A model of the stack and the assumptions, if the last one extends to them. */
    public @Nullable Valuation extend(List<Assertion> assumptions, long seed, Budget budget) {
        if (layers.isEmpty() || (++failures > FAILURES_ALLOWED && Integer.bitCount(failures) > 1)) {
            return null;
        }
        truncate(covered);
        List<Assertion> added = new ArrayList<>(stack.assertionsAbove(covered));
        added.addAll(assumptions);
        if (!admits(added)) {
            return null;
        }
        Budget part = budget.limitedTo(LEAST_WORK + searchWork / 2);
        ModelExtension extension = new ModelExtension(
                top().valuation,
                top().used,
                cell -> usedBySearch(budget).contains(cell),
                stack.symbolsOfFirst(covered, budget),
                part);
        if (!succeeds(extension, added, seed, part)) {
            return null;
        }
        layers.add(new Layer(covered, extension.valuation(), extension.used()));
        covered = stack.size();
        hasPaid = true;
        failures = 0;
        return extension.valuation();
    }

    private static boolean succeeds(ModelExtension extension, List<Assertion> added, long seed, Budget part) {
        try {
            return extension.satisfy(added.stream().map(Assertion::formula).toList(), seed);
        } catch (Budget.Exhausted exhausted) {
            if (exhausted.budget() != part) {
                throw exhausted;
            }
            return false;
        } catch (NumberSize.Exceeded tooLarge) {
            return false;
        }
    }

    private UsedCells usedBySearch(Budget budget) {
        if (usedBySearch == null) {
            int searched = layers.size() > 1 ? layers.get(1).firstAssertion : covered;
            usedBySearch = UsedCells.of(
                    stack.subtermsOfFirst(searched, budget), top().valuation.unchanged(), budget);
        }
        return usedBySearch;
    }
}
