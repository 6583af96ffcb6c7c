package org.whittle.solver.engine.sets;

import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.combination.CandidateModel;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.sets.SetOp;

/** The nodes of one candidate model that concern one set sort. */
final class SetFamily {
    private final CandidateModel candidate;
    private final Sort sort;
    private final IntList sets = new IntList();
    private final IntList memberships = new IntList();
    private final IntList sizes = new IntList();
    private @Nullable NamedMembers named;

    SetFamily(CandidateModel candidate, Sort sort) {
        this.candidate = candidate;
        this.sort = sort;
    }

    void add(int node) {
        Term term = candidate.nodes().term(node);
        (term.is(SetOp.SET_MEMBER) ? memberships : term.is(SetOp.SET_CARD) ? sizes : sets).add(node);
    }

    Sort sort() {
        return sort;
    }

    IntList sets() {
        return sets;
    }

    IntList memberships() {
        return memberships;
    }

    /** The applications of {@code set.card}. */
    IntList sizes() {
        return sizes;
    }

    NamedMembers named() {
        if (named == null) {
            named = new NamedMembers(candidate, this);
        }
        return named;
    }
}
