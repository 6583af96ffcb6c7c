/** Turns the record of an {@code unsat} into a proof. Start at {@link org.whittle.solver.proof.ProofBuilder}. Nothing here is trusted: it finds certificates for the checker, and says so where it finds none. */
package org.whittle.solver.proof;
