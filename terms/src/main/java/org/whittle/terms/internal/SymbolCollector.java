package org.whittle.terms.internal;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Budget;
import org.whittle.terms.RecursiveFunction;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.internal.theory.Op;

/**
 * Reports, once each over all its walks, the symbols on which terms depend: also those in the bodies of recursive
 * functions, and the implicit ones behind a selector or a division that may be by zero.
 */
public final class SymbolCollector extends Traversal {
    private final TermSet seen = new TermSet();
    private final Set<Symbol> functions = new HashSet<>();
    private final Set<RecursiveFunction> opened = new HashSet<>();
    private final Consumer<Symbol> found;

    public SymbolCollector(Budget budget, Consumer<Symbol> found) {
        super(budget);
        this.found = found;
    }

    @Override
    protected boolean enter(Term term) {
        if (!seen.add(term)) {
            return false;
        }
        Symbol symbol = symbolAt(term);
        if (symbol != null && term.arity() == 0) {
            found.accept(symbol);
        } else if (symbol != null) {
            report(symbol);
        } else if (term.operator() instanceof RecursiveFunction function && opened.add(function)) {
            walk(function.body());
        }
        return term.arity() > 0;
    }

    /** The symbol, implicit or not, that gives the term's head its meaning; null if none does. */
    public static @Nullable Symbol symbolAt(Term term) {
        if (term.operator() instanceof Symbol symbol) {
            return symbol;
        }
        return Op.of(term).implicitFunction(term);
    }

    private void report(Symbol function) {
        if (functions.add(function)) {
            found.accept(function);
        }
    }

    @Override
    protected void leave(Term term) {}
}
