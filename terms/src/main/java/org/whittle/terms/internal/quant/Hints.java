package org.whittle.terms.internal.quant;

import org.jspecify.annotations.Nullable;
import org.whittle.terms.Assertion;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.core.CoreOp;

/**
 * Hands a backend a ground term for patterns to match, with no logical content. The formula is {@code t = t}, so a
 * backend that knows nothing of hints does no harm by asserting it.
 */
public final class Hints {
    private static final String JUSTIFICATION = "hint";

    private Hints() {}

    public static Assertion of(Term term) {
        return Assertion.lemma(JUSTIFICATION, Terms.eq(term, term));
    }

    /** The term, if the assertion is a hint. */
    public static @Nullable Term termOf(Assertion assertion) {
        Term formula = assertion.formula();
        boolean isTrivial = formula.is(CoreOp.EQ) && formula.argument(0) == formula.argument(1);
        return isTrivial && assertion.justification().equals(JUSTIFICATION) ? formula.argument(0) : null;
    }
}
