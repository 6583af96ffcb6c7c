/** Proves one lemma of a theory from the checker's axioms. Start at {@link org.whittle.solver.proof.tableau.Tableau}. */
package org.whittle.solver.proof.tableau;
