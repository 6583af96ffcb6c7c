/** Refutes by counting what resolution cannot refute in few steps. Start at {@code CountingArgument}. */
package org.whittle.solver.engine.sat.counting;
