/** The decision procedure for strings and sequences. */
package org.whittle.solver.engine.strings;
