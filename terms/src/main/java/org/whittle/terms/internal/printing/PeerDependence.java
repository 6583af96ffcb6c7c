package org.whittle.terms.internal.printing;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Binder;
import org.whittle.terms.Budget;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.Traversal;
import org.whittle.terms.internal.theory.Domains;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.internal.theory.SortKind;
import org.whittle.terms.internal.theory.Spelling;

/** Finds out whether solvers spell something in the formulas that it walks differently. */
public final class PeerDependence extends Traversal {
    private final TermSet seen = new TermSet();
    private final Set<Sort> sorts = new HashSet<>();
    private boolean found;

    public PeerDependence() {
        super(Budget.unlimited());
    }

    public boolean isFound() {
        return found;
    }

    @Override
    protected boolean enter(Term term) {
        return !found && seen.add(term);
    }

    @Override
    protected @Nullable Term child(Term term, int position) {
        return argumentOrBody(term, position);
    }

    @Override
    protected void leave(Term term) {
        Op op = Op.of(term);
        found |= op.syntax().dependsOnPeer() || op.portable(term) != term;
        Sort sort = term instanceof Binder binder ? binder.variableSort() : term.sort();
        if (sorts.add(sort)) {
            found |= Domains.contains(sort, part -> !SortKind.of(part)
                    .name(Spelling.Z3)
                    .equals(SortKind.of(part).name()));
        }
    }
}
