package org.whittle.tactics.internal.arith.bounds;

import org.whittle.tactics.internal.choices.UpperBound;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;

/** That {@code left - right} has an upper bound. A bound on one term has {@link #ZERO} for the other. */
public record DifferenceBound(Term left, Term right, UpperBound bound) {
    /** It serves integers and reals alike. */
    static final Term ZERO = Terms.integer(0);

    public Term formula() {
        Term difference = Terms.sub(left, right);
        Term limit = Terms.number(bound.limit(), difference.sort());
        return bound.strict() ? Terms.lt(difference, limit) : Terms.le(difference, limit);
    }
}
