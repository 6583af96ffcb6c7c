package org.whittle.testkit.internal.generation;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.whittle.terms.Budget;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.internal.SymbolCollector;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.Traversal;

/** Lists the distinct subterms of a term. */
public final class Subterms extends Traversal {
    private final TermSet seen = new TermSet();
    private final List<Term> found = new ArrayList<>();

    private Subterms() {
        super(Budget.unlimited());
    }

    /** Each comes after its arguments, so the term itself is last. */
    public static List<Term> of(Term term) {
        Subterms subterms = new Subterms();
        subterms.walk(term);
        return subterms.found;
    }

    @Override
    protected boolean enter(Term term) {
        return seen.add(term);
    }

    @Override
    protected void leave(Term term) {
        found.add(term);
    }

    /** The symbols on which the terms depend, the implicit ones too. */
    public static Set<Symbol> symbolsOf(Iterable<Term> terms) {
        Set<Symbol> symbols = new LinkedHashSet<>();
        terms.forEach(new SymbolCollector(Budget.unlimited(), symbols::add)::walk);
        return symbols;
    }
}
