/** Optimises an integer or a real. Start at {@link org.whittle.solver.optimization.arith.NumberSearch}. */
package org.whittle.solver.optimization.arith;
