/**
 * Decides a conjunction of polynomial sign conditions over the reals, by cylindrical algebraic coverings. {@link
 * org.whittle.solver.engine.arith.coverings.CoveringSolver} is the way in, and {@code CoveringSearch} has the argument.
 */
package org.whittle.solver.engine.arith.coverings;
