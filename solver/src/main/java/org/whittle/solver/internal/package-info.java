/** Reads and answers DIMACS files, for the command line. Start at {@link org.whittle.solver.internal.Dimacs}. */
package org.whittle.solver.internal;
