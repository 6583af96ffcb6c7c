/**
 * Whittle behind JavaSMT's interfaces. Start at {@link org.whittle.javasmt.WhittleSolverContext}. A formula wraps a term,
 * so nothing is translated; {@code WhittleFormulaCreator} shows terms to visitors.
 */
package org.whittle.javasmt;
