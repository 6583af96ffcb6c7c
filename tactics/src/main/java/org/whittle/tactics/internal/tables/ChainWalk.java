package org.whittle.tactics.internal.tables;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.Traversal;

/** The arrays from one down to its base, through writes and both branches of choices, each after those under it. */
final class ChainWalk extends Traversal {
    private final Term base;
    private final TermSet seen = new TermSet();
    private final TermSet shared = new TermSet();
    private final List<Term> arrays = new ArrayList<>();

    ChainWalk(Term top, Term base, Budget budget) {
        super(budget);
        this.base = base;
        walk(top);
    }

    /** Without the base. */
    List<Term> bottomUp() {
        return arrays;
    }

    /** Whether several of the arrays are made from this one. */
    boolean isShared(Term array) {
        return shared.contains(array);
    }

    @Override
    protected boolean enter(Term array) {
        boolean isNew = array != base && seen.add(array);
        if (!isNew) {
            shared.add(array);
        }
        return isNew;
    }

    @Override
    protected @Nullable Term child(Term array, int position) {
        Write write = Write.of(array);
        if (write != null) {
            return position == 0 ? write.below() : null;
        }
        return position < 2 ? array.argument(1 + position) : null;
    }

    @Override
    protected void leave(Term array) {
        arrays.add(array);
    }
}
