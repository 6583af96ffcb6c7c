/** Cardinality and pseudo-Boolean constraints, propagated beside the clauses. Start at {@code SumPropagation}. */
package org.whittle.solver.engine.sat.sums;
