package org.whittle.solver.pipeline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Budget;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.Traversal;
import org.whittle.terms.internal.quant.Annotation;

/**
 * The subterms and symbols of a stack of formulas, such as those that have been simplified.
 */
final class HeldTerms extends Traversal {
    private final TermSet terms = new TermSet();
    private final Map<Symbol, Integer> symbols = new HashMap<>();
    // The number of the first term that each symbol heads, in ascending order.
    private final IntList firstUses = new IntList();

    HeldTerms() {
        super(Budget.unlimited());
    }

    /** Adds a formula. If the budget runs out, the caller must {@link #truncate} to the size before. */
    void hold(Term formula, Budget budget) {
        chargeTo(budget);
        walk(formula);
    }

    /** Only while it is empty. */
    void copyFrom(HeldTerms other) {
        terms.copyFrom(other.terms);
        symbols.putAll(other.symbols);
        firstUses.addAll(other.firstUses);
    }

    boolean contains(Symbol symbol) {
        return symbols.containsKey(symbol);
    }

    /** Whether the symbol heads one of the first so many terms. */
    boolean isAmongFirst(int count, Symbol symbol) {
        return symbols.getOrDefault(symbol, count) < count;
    }

    boolean contains(Term term) {
        return terms.contains(term);
    }

    Term termAt(int number) {
        return terms.termAt(number);
    }

    List<Term> first(int count) {
        List<Term> first = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            first.add(terms.termAt(i));
        }
        return first;
    }

    /** The number of distinct terms. */
    int size() {
        return terms.size();
    }

    /** Goes back to an earlier size. */
    void truncate(int size) {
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
        if (term.operator() instanceof Symbol symbol && !symbols.containsKey(symbol)) {
            firstUses.add(terms.size() - 1);
            symbols.put(symbol, terms.size() - 1);
        }
        return term.arity() > 0;
    }

    @Override
    protected @Nullable Term child(Term term, int position) {
        return Annotation.child(term, position);
    }

    @Override
    protected void leave(Term term) {}
}
