/** Recursive functions, by iterative deepening. */
package org.whittle.solver.engine.recursion;
