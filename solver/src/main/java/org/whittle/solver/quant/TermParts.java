package org.whittle.solver.quant;

import java.util.ArrayList;
import java.util.List;
import org.whittle.terms.Budget;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.Traversal;

/** What the model checks and the model builders ask about the shape of a term. */
public final class TermParts {
    private TermParts() {}

    /** The distinct subterms, also those under binders, each after its arguments. */
    public static List<Term> of(Term root, Budget budget) {
        TermSet seen = new TermSet();
        List<Term> parts = new ArrayList<>();
        new Traversal(budget) {
            @Override
            protected boolean enter(Term term) {
                return seen.add(term);
            }

            @Override
            protected void leave(Term term) {
                parts.add(term);
            }
        }.walk(root);
        return parts;
    }

    public static boolean isRead(Term term) {
        return term.arity() == 2 && isIndexed(term) && term == Terms.select(term.argument(0), term.argument(1));
    }

    public static boolean isWrite(Term term) {
        return term.arity() == 3
                && isIndexed(term)
                && term.argument(2).sort() == term.argument(0).sort().element()
                && term == Terms.store(term.argument(0), term.argument(1), term.argument(2));
    }

    private static boolean isIndexed(Term term) {
        Sort array = term.argument(0).sort();
        return array.isArray() && term.argument(1).sort() == array.index();
    }
}
