package org.whittle.testkit.internal.tactics;

import io.vavr.collection.HashSet;
import io.vavr.collection.Set;
import org.whittle.terms.Budget;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.internal.Binders;
import org.whittle.terms.internal.Transformer;

/** Reads each fresh symbol as the term that it stands for, and the fresh symbols in that term likewise. */
final class Meanings extends Transformer {
    private final Set<Symbol> kept;

    private Meanings(Set<Symbol> kept) {
        super(Budget.unlimited());
        this.kept = kept;
    }

    static Term expand(Term term) {
        return expand(term, HashSet.empty());
    }

    /** All fresh symbols but these. */
    static Term expand(Term term, Set<Symbol> kept) {
        Term expanded = term;
        for (Term before = null; expanded != before; expanded = new Meanings(kept).transform(before)) {
            before = expanded;
        }
        return expanded;
    }

    @Override
    protected Term after(Term original, Term rebuilt) {
        return rebuilt.operator() instanceof Symbol symbol && !kept.contains(symbol)
                ? symbol.standsFor()
                        .map(meaning -> Binders.instantiate(meaning, rebuilt.argumentArray()))
                        .getOrElse(rebuilt)
                : rebuilt;
    }
}
