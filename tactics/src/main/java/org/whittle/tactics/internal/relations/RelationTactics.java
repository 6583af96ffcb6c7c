package org.whittle.tactics.internal.relations;

import org.whittle.tactics.internal.TheoryTactics;
import org.whittle.tactics.internal.unconstrained.Monotonicity;
import org.whittle.terms.Term;
import org.whittle.terms.internal.relations.RelationOp;

/** Relations, as the tactics see them. Their sorts are those of sets, so only the operators are asked about. */
public final class RelationTactics extends TheoryTactics {
    public static final TheoryTactics INSTANCE = new RelationTactics();

    private RelationTactics() {}

    @Override
    public int monotonicity(Term term, int position) {
        return Monotonicity.UP;
    }

    @Override
    public boolean includesArguments(Term term) {
        return term.is(RelationOp.REL_TCLOSURE);
    }
}
