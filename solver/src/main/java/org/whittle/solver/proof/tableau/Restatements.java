package org.whittle.solver.proof.tableau;

import org.jspecify.annotations.Nullable;
import org.whittle.solver.proof.drafts.Draft;
import org.whittle.terms.Term;

/** How a search has read its atoms. */
public interface Restatements {
    Restatements NONE = atom -> null;

    /** The equation of an atom with what its literal stands for, if that is something else. */
    @Nullable
    Draft of(Term atom);
}
