package org.whittle.testkit.internal.tactics;

import org.whittle.terms.Budget;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.internal.Binders;
import org.whittle.terms.internal.Transformer;

/** Reads each fresh symbol as the term that it stands for, and the fresh symbols in that term likewise. */
final class Meanings extends Transformer {
    private Meanings() {
        super(Budget.unlimited());
    }

    static Term expand(Term term) {
        Term expanded = term;
        for (Term before = null; expanded != before; expanded = new Meanings().transform(before)) {
            before = expanded;
        }
        return expanded;
    }

    @Override
    protected Term after(Term original, Term rebuilt) {
        return rebuilt.operator() instanceof Symbol symbol
                ? symbol.standsFor()
                        .map(meaning -> Binders.instantiate(meaning, rebuilt.argumentArray()))
                        .getOrElse(rebuilt)
                : rebuilt;
    }
}
