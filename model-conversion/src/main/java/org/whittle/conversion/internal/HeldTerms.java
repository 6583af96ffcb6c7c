package org.whittle.conversion.internal;

import java.util.HashSet;
import java.util.Set;
import org.whittle.terms.Budget;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.Traversal;

/**
 * The subterms and symbols of the formulas that have been simplified. No live step defines such a symbol and no later
 * one may, so replay need not look into such a term.
 */
public final class HeldTerms extends Traversal {
    private final TermSet terms = new TermSet();
    private final Set<Symbol> symbols = new HashSet<>();
    // The number of the first term that each symbol heads, in ascending order.
    private final IntList firstUses = new IntList();

    public HeldTerms() {
        super(Budget.unlimited());
    }

    /** Adds a formula. If the budget runs out, the caller must {@link #truncate} to the size before. */
    public void hold(Term formula, Budget budget) {
        chargeTo(budget);
        walk(formula);
    }

    public boolean contains(Term term) {
        return terms.contains(term);
    }

    public boolean contains(Symbol symbol) {
        return symbols.contains(symbol);
    }

    /** The number of distinct terms. */
    public int size() {
        return terms.size();
    }

    /** Goes back to an earlier size. */
    public void truncate(int size) {
        while (!firstUses.isEmpty() && firstUses.last() >= size) {
            symbols.remove((Symbol) terms.termAt(firstUses.pop()).operator());
        }
        terms.truncate(size);
    }

    @Override
    protected boolean enter(Term term) {
        if (!terms.add(term)) {
            return false;
        }
        if (term.operator() instanceof Symbol symbol && !symbols.contains(symbol)) {
            firstUses.add(terms.size() - 1);
            symbols.add(symbol);
        }
        return term.arity() > 0;
    }

    @Override
    protected void leave(Term term) {}
}
