/** The parts of {@code elim-unconstrained}. Start at {@code Elimination}; a theory joins in through {@code EliminationHooks}. */
package org.whittle.tactics.internal.unconstrained;
