/** The tactics that call the engine. Users reach them through {@link org.whittle.solver.SolverTactics}. */
package org.whittle.solver.tactics;
