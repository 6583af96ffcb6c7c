/**
 * Words as arrays of cells, at the lengths that arithmetic has chosen. Start at {@link
 * org.whittle.solver.engine.strings.cells.CellGraph}.
 */
package org.whittle.solver.engine.strings.cells;
