/**
 * Decides floats. Start at {@link org.whittle.solver.engine.fp.FloatTheory}, which says when each method is used:
 * intervals, a search for values, circuits with abstracted operators, and lemmas about reals.
 */
package org.whittle.solver.engine.fp;
