package org.whittle.proofs.internal;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Budget;
import org.whittle.terms.Operator;
import org.whittle.terms.Term;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.Traversal;
import org.whittle.terms.internal.core.CoreOp;

/** The terms and operators in all that has been walked, and in the bodies of the recursive functions there. */
public final class Mentions extends Traversal {
    final TermSet terms = new TermSet();
    public final Set<Operator> operators = new HashSet<>();

    public Mentions() {
        super(Budget.unlimited());
    }

    @Override
    protected boolean enter(Term term) {
        return terms.add(term);
    }

    @Override
    protected @Nullable Term child(Term term, int position) {
        return argumentOrBody(term, position);
    }

    @Override
    protected void leave(Term term) {
        if (term.is(CoreOp.SYMBOL)) {
            operators.add(term.operator());
        }
    }
}
