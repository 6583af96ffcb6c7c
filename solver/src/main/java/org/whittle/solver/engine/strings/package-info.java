/**
 * Strings, sequences and regular expressions. {@link org.whittle.solver.engine.strings.StringTheory} gives the order of
 * the work, and the packages below this one each do a part.
 */
package org.whittle.solver.engine.strings;
