package org.whittle.solver.engine.arith.nonlinear;

import java.util.List;
import org.whittle.solver.engine.arith.monomials.ArithmeticPoint;
import org.whittle.solver.engine.arith.monomials.AssertedAtom;
import org.whittle.terms.Budget;

/** A procedure that takes over where lemmas do not settle the atoms that the core has made true. */
public interface StallHook {
    enum Verdict {
        /** It has found a model of the atoms, and made that the model of arithmetic. */
        MODEL,

        /** It has added a conflict, a lemma or a branch. */
        REFINED,

        UNDECIDED
    }

    /**
     * Judges the atoms, of which one at least fails once the monomials get their right values.
     *
     * @param atoms all that a model must satisfy, besides giving integers whole values
     * @param current the values of simplex, which satisfy the atoms if each monomial is read as an unknown of its own
     * @param share the work that this call may do; it may end with {@link Budget.Exhausted}
     */
    Verdict decide(List<AssertedAtom> atoms, ArithmeticPoint current, Budget share);
}
