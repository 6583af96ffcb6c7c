/** A trace in words and as a table, for its {@code toString} and for {@code whittle explain}. */
package org.whittle.solver.internal.trace;
