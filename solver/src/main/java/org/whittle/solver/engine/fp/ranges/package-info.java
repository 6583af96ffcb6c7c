/**
 * Interval arithmetic on floats. Start at {@code Interval}. {@code ResultRanges} goes forwards through an operator, and
 * {@code OperandRanges} and {@code AtomRanges} backwards.
 */
package org.whittle.solver.engine.fp.ranges;
