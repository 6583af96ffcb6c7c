/** From a conflict to a learned clause. Start at {@code Learning}. */
package org.whittle.solver.engine.sat.learning;
