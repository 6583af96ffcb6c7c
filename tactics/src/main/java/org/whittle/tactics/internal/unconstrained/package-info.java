/** The parts of {@code elim-unconstrained}. Start at {@code Elimination}. */
package org.whittle.tactics.internal.unconstrained;
