/** The techniques that simplify the clauses between restarts, one class each. {@code Inprocessing} schedules them. */
package org.whittle.solver.engine.sat.inprocessing;
