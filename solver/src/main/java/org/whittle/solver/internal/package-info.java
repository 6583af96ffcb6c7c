/** What the command line needs beyond the API: DIMACS files, and statistics in Z3's form. */
package org.whittle.solver.internal;
