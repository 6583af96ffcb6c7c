/** Bounds on {@code x ± y} as a graph without negative cycles. Start at {@code DifferenceSolver}. */
package org.whittle.solver.engine.arith.differences;
