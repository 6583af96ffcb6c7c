/** Which literal to try next, and when to start again. Start at {@code Decisions}. */
package org.whittle.solver.engine.sat.decisions;
