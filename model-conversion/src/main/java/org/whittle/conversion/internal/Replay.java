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
import org.whittle.terms.Feature;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.internal.Binders;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.Traversal;
import org.whittle.terms.internal.quant.Annotation;
import org.whittle.terms.internal.quant.Patterns;
import org.whittle.terms.internal.theory.Deduction;
import org.whittle.terms.internal.theory.RecordedEquations;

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
 *
 * <p>The body of a function is substituted at each application, under binders too. A function that a pattern applies is not: its step retires, so that the pattern has terms to match.
 */
public final class Replay extends Traversal {
    private static final String INFERENCE = "replay";
    private static final int CREDIT_PER_NEW_TERM = 2;

    private final LiveSteps steps;
    private final TermMap<Term> results = new TermMap<>();
    private final TermMap<Dependencies> premises = new TermMap<>();
    private final List<Assertion> restored = new ArrayList<>();
    private final boolean retires;
    private int openDefinitions;
    private boolean restoring;
    private @Nullable RecordedEquations equations;

    /** Begins a batch, and retires the steps on symbols that are frozen for good. */
    public Replay(LiveSteps steps, Budget budget) {
        this(steps, budget, true);
        for (Entry due = steps.nextDue(); due != null; due = steps.nextDue()) {
            retire(due);
        }
    }

    private Replay(LiveSteps steps, Budget budget, boolean retires) {
        super(budget);
        this.steps = steps;
        this.retires = retires;
    }

    /** A replay for terms of which nothing is asserted. It substitutes equations, and leaves every step as it is. */
    public static Replay ofEquations(LiveSteps steps, Budget budget) {
        return new Replay(steps, budget, false);
    }

    public Term substitute(Term term) {
        walk(term);
        return resultOf(term);
    }

    /** The assertion with equations substituted, and their dependencies joined to its own. */
    public Assertion apply(Assertion assertion) {
        if (steps.isEmpty()) {
            return assertion;
        }
        Term formula = assertion.formula();
        if (steps.hasMetMacro() && formula.uses(Feature.BINDERS)) {
            retireMatchedFunctions(formula);
        }
        return assertion.derive(INFERENCE, substitute(formula), premisesOf(formula));
    }

    private void retireMatchedFunctions(Term formula) {
        for (Symbol function : Patterns.functionsIn(formula, budget())) {
            Entry entry = steps.stepOn(function);
            if (entry != null) {
                retire(entry);
                results.clear();
                premises.clear();
            }
        }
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
            if (term.arity() > 0) {
                return true;
            }
            if (!retires
                    || steps.hasCredit()
                    || Objects.requireNonNull(entry.resolved).arity() == 0) {
                openDefinitions++;
                if (Deduction.isRecorded(entry.resolvedFrom)) {
                    equations = equations == null ? new RecordedEquations() : equations;
                    entry.resolvedFrom =
                            equations.note(term, Objects.requireNonNull(entry.resolved), entry.resolvedFrom);
                }
                return true;
            }
            steps.stopEliminating(equal.symbol());
        }
        if (entry != null && retires) {
            retire(entry);
        }
        if (term.arity() > 0 && retires) {
            // A flat sum that grows by one argument with each definition is as dear as a nested one.
            int size = Math.max(1, term.arity() - 1);
            steps.addCredit((long) size * (openDefinitions > 0 ? -1 : restoring ? 0 : CREDIT_PER_NEW_TERM));
        }
        return term.arity() > 0;
    }

    @Override
    protected @Nullable Term child(Term term, int position) {
        Entry entry = position == term.arity() ? equationAt(term) : null;
        return entry != null ? entry.resolved : Annotation.child(term, position);
    }

    @Override
    protected void leave(Term term) {
        if (term.arity() == 0) {
            openDefinitions--;
            Entry entry = Objects.requireNonNull(stepAt(term));
            conclude(term, resolve(entry), entry.resolvedFrom);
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
        Term rebuilt = changed == null ? term : term.withArguments(changed);
        Entry macro = steps.hasMetMacro() ? equationAt(term) : null;
        if (macro != null) {
            rebuilt = Binders.rebind(resolve(macro), rebuilt.argumentArray(), 0, budget());
            used = used.join(macro.resolvedFrom);
        } else if (Annotation.hasTerms(term)) {
            rebuilt = Annotation.mapIn(rebuilt, this::resultOf);
        }
        conclude(term, rebuilt, used);
    }

    /** The value of an equation, once that has been walked. */
    private Term resolve(Entry entry) {
        Term value = Objects.requireNonNull(entry.resolved);
        entry.resolvedFrom = entry.resolvedFrom.join(premisesOf(value));
        entry.resolved = resultOf(value);
        entry.resolvedUpTo = steps.newest();
        return entry.resolved;
    }

    private @Nullable Entry equationAt(Term term) {
        Entry entry = stepAt(term);
        return entry != null && entry.step instanceof Step.Equal ? entry : null;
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
