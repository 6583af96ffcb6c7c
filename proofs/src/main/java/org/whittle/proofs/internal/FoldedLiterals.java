package org.whittle.proofs.internal;

import org.whittle.terms.Binder;
import org.whittle.terms.Term;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.model.Evaluator;
import org.whittle.terms.model.ScalarValue;

/** Printing loses the difference between the negation of 2 and the literal, which an instance or a substitution can make. */
public final class FoldedLiterals {
    private FoldedLiterals() {}

    /** The literal that an operator on literals comes to; else the term itself. */
    public static Term atTop(Term term) {
        boolean isGround = term.arity() > 0
                && !(term.family() instanceof CoreOp)
                && !(term instanceof Binder)
                && term.arguments().forAll(Term::isValue);
        return isGround && Evaluator.applyToValues(term) instanceof ScalarValue value ? value.term() : term;
    }

    static boolean areSame(Term one, Term other) {
        return one.transform(FoldedLiterals::atTop) == other.transform(FoldedLiterals::atTop);
    }
}
