package org.whittle.solver.engine.arith.coverings;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.tactics.internal.arith.polynomials.NestedPolynomial;
import org.whittle.terms.internal.arith.algebra.RealAlgebraic;

/**
 * Values of one variable that lead to no solution: a <em>section</em>, which is one root, or a <em>sector</em>, which is
 * what lies between two. Null is an infinite end.
 *
 * @param vanishing for a section, the factors that are zero on it and must keep their order
 */
record ExcludedCell(@Nullable Root lower, @Nullable Root upper, Obstruction reason, List<NestedPolynomial> vanishing) {
    /** A value of the polynomial's highest variable at which it is zero, above the sample. */
    record Root(RealAlgebraic value, NestedPolynomial polynomial) {}

    static ExcludedCell sector(@Nullable Root lower, @Nullable Root upper, Obstruction reason) {
        return new ExcludedCell(lower, upper, reason, List.of());
    }

    boolean isSection() {
        return lower != null && lower.equals(upper);
    }

    /** Whether its ends are excluded too. */
    boolean isClosed() {
        return reason.strict || isSection();
    }
}
