/** The incremental solver and its results. Start at {@link org.whittle.solver.Solver}. */
package org.whittle.solver;
