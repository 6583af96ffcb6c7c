/** Extensional arrays, with lemmas on demand. Start at {@link org.whittle.solver.engine.arrays.ArrayTheory}. */
package org.whittle.solver.engine.arrays;
