package org.whittle.conversion.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.conversion.Step;
import org.whittle.conversion.internal.LiveSteps.Entry;
import org.whittle.terms.Assertion;
import org.whittle.terms.Budget;
import org.whittle.terms.Dependencies;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.Traversal;

/**
 * Brings one batch of new formulas up to date with the trail, so that they mention no symbol with a live step.
 *
 * <p>With the steps {@code x = y + 1} and then {@code y := k - z}, the formula {@code x < 0} becomes {@code y + 1 < 0}.
 * That mentions {@code y}, so the second step retires and {@code k = y + z} is replayed in its turn. Retiring a chosen
 * value changes no substitution, so one memo serves the whole batch.
 *
 * <p>A substituted definition is simplified and encoded again in each scope that mentions it, which is quadratic when
 * each definition builds on the last, as a symbolic executor's do. So each new term earns some credit and each term of
 * a definition spends one. Without credit, a symbol is frozen for good in place of being substituted, and its equation
 * is asserted once.
 */
public final class Replay extends Traversal {
    private static final String INFERENCE = "replay";
    private static final int CREDIT_PER_NEW_TERM = 2;

    private final LiveSteps steps;
    private final TermMap<Term> results = new TermMap<>();
    private final TermMap<Dependencies> premises = new TermMap<>();
    private final List<Assertion> restored = new ArrayList<>();
    private int openDefinitions;
    private boolean restoring;

    /** Begins a batch, and retires the steps on symbols that are frozen for good. */
    public Replay(LiveSteps steps, Budget budget) {
        super(budget);
        this.steps = steps;
        for (Entry due = steps.nextDue(); due != null; due = steps.nextDue()) {
            retire(due);
        }
    }

    /** The assertion with equations substituted, and their dependencies joined to its own. */
    public Assertion apply(Assertion assertion) {
        if (steps.isEmpty()) {
            return assertion;
        }
        Term formula = assertion.formula();
        walk(formula);
        return assertion.derive(INFERENCE, resultOf(formula), premisesOf(formula));
    }

    /** Ends the batch: replays what the retired steps restore, and what that restores in turn, into the list. */
    public void drainRestored(List<Assertion> into) {
        restoring = true;
        for (int i = 0; i < restored.size(); i++) {
            into.add(apply(restored.get(i)));
        }
        restored.clear();
        restoring = false;
    }

    private void retire(Entry entry) {
        steps.retire(entry);
        for (Assertion assertion : entry.step.restore()) {
            restored.add(assertion);
        }
    }

    @Override
    protected boolean enter(Term term) {
        if (term.isValue() || results.containsKey(term)) {
            return false;
        }
        Entry entry = stepAt(term);
        if (entry != null && entry.step instanceof Step.Equal equal) {
            if (entry.resolvedUpTo == null || entry.resolvedUpTo.dropped) {
                entry.resolved = equal.value();
                entry.resolvedFrom = equal.dependencies();
            }
            if (steps.hasCredit() || Objects.requireNonNull(entry.resolved).arity() == 0) {
                openDefinitions++;
                return true;
            }
            steps.stopEliminating(equal.symbol());
        }
        if (entry != null) {
            retire(entry);
        }
        if (term.arity() > 0) {
            steps.addCredit(openDefinitions > 0 ? -1 : restoring ? 0 : CREDIT_PER_NEW_TERM);
        }
        return term.arity() > 0;
    }

    @Override
    protected @Nullable Term child(Term term, int position) {
        if (term.arity() > 0) {
            return super.child(term, position);
        }
        return position == 0 ? Objects.requireNonNull(stepAt(term)).resolved : null;
    }

    @Override
    protected void leave(Term term) {
        if (term.arity() == 0) {
            leaveDefined(term, Objects.requireNonNull(stepAt(term)));
            return;
        }
        Term[] changed = null;
        Dependencies used = Dependencies.NONE;
        for (int i = 0; i < term.arity(); i++) {
            Term argument = term.argument(i);
            Term result = resultOf(argument);
            if (result != argument) {
                changed = changed == null ? term.argumentArray() : changed;
                changed[i] = result;
                used = used.join(premisesOf(argument));
            }
        }
        conclude(term, changed == null ? term : term.withArguments(changed), used);
    }

    private void leaveDefined(Term constant, Entry entry) {
        openDefinitions--;
        Term value = Objects.requireNonNull(entry.resolved);
        entry.resolvedFrom = entry.resolvedFrom.join(premisesOf(value));
        entry.resolved = resultOf(value);
        entry.resolvedUpTo = steps.newest();
        conclude(constant, entry.resolved, entry.resolvedFrom);
    }

    private void conclude(Term term, Term result, Dependencies used) {
        results.put(term, result);
        if (!used.isEmpty()) {
            premises.put(term, used);
        }
    }

    private @Nullable Entry stepAt(Term term) {
        return term.operator() instanceof Symbol symbol ? steps.stepOn(symbol) : null;
    }

    private Term resultOf(Term term) {
        Term result = results.get(term);
        return result == null ? term : result;
    }

    private Dependencies premisesOf(Term term) {
        Dependencies used = premises.get(term);
        return used == null ? Dependencies.NONE : used;
    }
}
