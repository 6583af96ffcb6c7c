package org.whittle.terms.internal.printing;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Binder;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;
import org.whittle.terms.internal.TermIntMap;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.Traversal;
import org.whittle.terms.internal.quant.Annotation;

/**
 * Finds the subterms that deserve a {@code let}, in layers: a term in one layer mentions only those of earlier ones,
 * so each layer is one {@code let}. Closed terms are bound around the whole term, and terms that hold a bound variable
 * just inside the nearest binder.
 */
final class SharedTerms extends Traversal {
    private static final int WIDEST_INLINE_LITERAL = 256;

    private final TermMap<String> named;
    private final boolean open;
    private final TermIntMap uses = new TermIntMap();
    private final List<Term> bottomUp = new ArrayList<>();

    private SharedTerms(TermMap<String> named, boolean open) {
        super(Budget.unlimited());
        this.named = named;
        this.open = open;
    }

    /** The layers of closed, or else of open, terms below the root, leaving out those that already have a name. */
    static List<List<Term>> layers(Term root, TermMap<String> named, boolean open) {
        SharedTerms finder = new SharedTerms(named, open);
        finder.walk(root);
        return finder.layers();
    }

    /** Whether a name would be shorter than the term. */
    static boolean isLong(Term term) {
        return term.arity() > 0
                || (term.isValue() && term.sort().isBitVec() && term.sort().width() > WIDEST_INLINE_LITERAL);
    }

    @Override
    protected boolean enter(Term term) {
        if (!isLong(term) || named.containsKey(term) || (open && term.looseVariables() == 0) || uses.add(term, 1) > 1) {
            return false;
        }
        if (open && term instanceof Binder) {
            leave(term);
            return false;
        }
        return true;
    }

    @Override
    protected @Nullable Term child(Term term, int position) {
        return Annotation.child(term, position);
    }

    @Override
    protected void leave(Term term) {
        bottomUp.add(term);
    }

    private List<List<Term>> layers() {
        List<List<Term>> layers = new ArrayList<>();
        TermIntMap layersNeeded = new TermIntMap();
        for (Term term : bottomUp) {
            int below = 0;
            int position = 0;
            for (Term part = child(term, 0); part != null; part = child(term, ++position)) {
                below = Math.max(below, layersNeeded.getOrDefault(part, 0));
            }
            if (uses.get(term) > 1 && (open || term.looseVariables() == 0)) {
                if (below == layers.size()) {
                    layers.add(new ArrayList<>(2));
                }
                layers.get(below++).add(term);
            }
            layersNeeded.put(term, below);
        }
        return layers;
    }
}
