/** Looks for a model by changing one constant at a time, with no circuit. Start at {@link org.whittle.solver.bv.local.LocalSearch}. */
package org.whittle.solver.bv.local;
