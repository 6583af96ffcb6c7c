/**
 * Polynomials over the unknowns of simplex, on which the nonlinear procedures work. Start at {@code NonlinearTerms},
 * which multiplies products out so that each monomial is one unknown.
 */
package org.whittle.solver.engine.arith.monomials;
