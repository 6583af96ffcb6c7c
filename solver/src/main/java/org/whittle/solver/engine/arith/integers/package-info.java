/** From values over the reals to whole ones, by repairs, cuts and branches. Start at {@code IntegerSolver}. */
package org.whittle.solver.engine.arith.integers;
