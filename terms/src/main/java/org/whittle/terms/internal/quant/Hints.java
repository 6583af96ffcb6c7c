package org.whittle.terms.internal.quant;

import io.vavr.collection.Array;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Assertion;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;

/**
 * Hands a backend a ground term for patterns to match, with no logical content. The formula applies a fresh predicate, which stands for {@code true}, to the term. So another solver, which knows nothing of hints, does no harm by asserting it, and cannot simplify the term away.
 */
public final class Hints {
    private static final String JUSTIFICATION = "hint";

    private Hints() {}

    public static Assertion of(Term term) {
        Symbol mention = Symbol.freshFunction(
                JUSTIFICATION, term.hashCode() & Integer.MAX_VALUE, Array.of(term.sort()), Terms.TRUE);
        return Assertion.lemma(JUSTIFICATION, mention.apply(term));
    }

    /** The term, if the assertion is a hint. */
    public static @Nullable Term termOf(Assertion assertion) {
        Term formula = assertion.formula();
        boolean isMention = formula.arity() == 1
                && formula.operator() instanceof Symbol symbol
                && symbol.standsFor().contains(Terms.TRUE);
        return isMention && assertion.justification().equals(JUSTIFICATION) ? formula.argument(0) : null;
    }
}
