/**
 * State that undoes itself. A theory makes its containers through one of the two stacks of the search's {@link
 * org.whittle.solver.engine.backtrack.UndoTrail}, and then only reads and writes them.
 */
package org.whittle.solver.engine.backtrack;
