/** Finite sets with cardinality. Start at {@link org.whittle.solver.engine.sets.SetTheory}. */
package org.whittle.solver.engine.sets;
