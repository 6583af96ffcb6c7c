/**
 * Products of unknowns and divisions by unknowns. Start at {@code NonlinearSolver}.
 *
 * <p>Each monomial is one unknown to simplex, as the package {@code monomials} arranges. Where the values that simplex
 * finds are not those of the products, lemmas cut them off, and searches look for better ones.
 */
package org.whittle.solver.engine.arith.nonlinear;
