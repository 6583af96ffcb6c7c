package org.whittle.solver.engine.user;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.whittle.solver.Propagator;
import org.whittle.solver.engine.backtrack.UndoStack;
import org.whittle.terms.Binder;
import org.whittle.terms.Budget;
import org.whittle.terms.Feature;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.Traversal;

/**
 * The propagators of one solver, for all its engines. It also keeps the applications of their functions in the user's
 * assertions: a tactic may drop one, but the model is asked for its value, so every engine must register it.
 */
public final class UserTheories {
    private final List<Propagator> propagators = new ArrayList<>();
    private final Set<Symbol> functions = new HashSet<>();
    private final UndoStack scopes = new UndoStack();
    private final TermSet seen = scopes.terms(new TermSet());
    private final List<Term> applications = scopes.newList();

    /** How many of the propagators have been handed to an engine themselves. */
    private int inUse;

    public boolean isEmpty() {
        return propagators.isEmpty();
    }

    /** Adds a propagator, and reports the symbols that it needs frozen. The formulas must be noticed again. */
    public void attach(Propagator propagator, Consumer<Symbol> freeze) {
        propagators.add(propagator);
        seen.clear();
        applications.clear();
        for (Symbol function : propagator.functions()) {
            functions.add(function);
            freeze.accept(function);
        }
        for (Term term : propagator.terms()) {
            term.freeSymbols().forEach(freeze);
        }
    }

    /** Finds the applications in a formula of the innermost scope, and reports the symbols in them. */
    public void notice(Term formula, Consumer<Symbol> freeze) {
        if (functions.isEmpty()) {
            return;
        }
        new Traversal(Budget.unlimited()) {
            @Override
            protected boolean enter(Term term) {
                return term.uses(Feature.FUNCTIONS) && !(term instanceof Binder) && seen.add(term);
            }

            @Override
            protected void leave(Term term) {
                if (term.operator() instanceof Symbol symbol && functions.contains(symbol)) {
                    applications.add(term);
                    term.freeSymbols().forEach(freeze);
                }
            }
        }.walk(formula);
    }

    public void push() {
        scopes.push();
    }

    public void pop() {
        scopes.pop(1);
    }

    public List<Term> applications() {
        return applications;
    }

    /** Propagators for a new engine. The first engine gets the user's own objects. */
    public List<Propagator> forNewEngine() {
        List<Propagator> instances = new ArrayList<>();
        for (int i = 0; i < propagators.size(); i++) {
            instances.add(i < inUse ? propagators.get(i).fresh() : propagators.get(i));
        }
        inUse = propagators.size();
        return instances;
    }

    /** Copies, for another solver. */
    public List<Propagator> freshCopies() {
        List<Propagator> copies = new ArrayList<>(propagators);
        copies.replaceAll(Propagator::fresh);
        return copies;
    }
}
