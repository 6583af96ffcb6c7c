/** Values over the reals that keep all bounds and disequalities. Start at {@code Feasibility}, which picks the solver. */
package org.whittle.solver.engine.arith.reals;
