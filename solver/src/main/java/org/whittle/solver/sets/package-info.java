/** Gives the universe of sets its meaning, before any simplification. Start at {@code UniverseBounds}. */
package org.whittle.solver.sets;
