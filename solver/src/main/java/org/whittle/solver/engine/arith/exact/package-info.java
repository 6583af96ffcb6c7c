/**
 * Joins the complete procedure for the reals to the engine: atoms go to it, and conflicts and algebraic values come back.
 * Start at {@link org.whittle.solver.engine.arith.exact.CoveringHook}.
 */
package org.whittle.solver.engine.arith.exact;
