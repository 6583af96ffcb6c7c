/**
 * Searches for the best model by making checks under assumptions, so they work with every pipeline and backend. Start
 * at {@link org.whittle.solver.optimization.OptimumSearch}. A theory whose terms can be objectives has a package here.
 */
package org.whittle.solver.optimization;
