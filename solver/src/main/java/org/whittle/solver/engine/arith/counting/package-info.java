/** Sums of choices between numbers as counts of literals. Start at {@code Indicators}. */
package org.whittle.solver.engine.arith.counting;
