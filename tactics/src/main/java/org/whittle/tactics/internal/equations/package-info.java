/** The parts of {@code solve-eqs}. Start at {@code SolveEqs}; a theory joins in through {@code EquationHooks}. */
package org.whittle.tactics.internal.equations;
