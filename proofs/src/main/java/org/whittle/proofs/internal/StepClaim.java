package org.whittle.proofs.internal;

import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.core.CoreOp;

/** What a rule is asked to confirm. All its terms are closed. */
public final class StepClaim {
    public final Term[] premises;
    public final Term conclusion;
    public final Term[] arguments;
    public final Symbol[] witnesses;
    public final CheckMemory memory;

    public StepClaim(Term[] premises, Term conclusion, Term[] arguments, Symbol[] witnesses, CheckMemory memory) {
        this.premises = premises;
        this.conclusion = conclusion;
        this.arguments = arguments;
        this.witnesses = witnesses;
        this.memory = memory;
    }

    /** What is false if the conclusion is: its disjuncts, or else itself. */
    public Term[] denied() {
        return conclusion.is(CoreOp.OR) ? conclusion.argumentArray() : new Term[] {conclusion};
    }

    /** A side of the conclusion, which must be an equation. */
    public Term side(int position) {
        ProofRule.require(conclusion.is(CoreOp.EQ));
        return conclusion.argument(position);
    }

    /** The arguments, as the subterms that a rule does not look into. */
    public TermSet opaque() {
        TermSet terms = new TermSet();
        for (Term argument : arguments) {
            terms.add(argument);
        }
        return terms;
    }
}
