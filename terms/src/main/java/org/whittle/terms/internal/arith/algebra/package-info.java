/**
 * Exact real algebraic numbers, and the polynomials in one variable that define them. Start at {@link
 * org.whittle.terms.internal.arith.algebra.RealAlgebraic}. Every loop spends from the budget that it is given.
 */
package org.whittle.terms.internal.arith.algebra;
