/**
 * What all the arithmetic solvers work on: variables, sums, atoms and bounds. {@code Constraints} turns a comparison into
 * an atom on one {@code SimplexVariable}, and {@code AssertedBounds} keeps what the true atoms say.
 */
package org.whittle.solver.engine.arith.linear;
