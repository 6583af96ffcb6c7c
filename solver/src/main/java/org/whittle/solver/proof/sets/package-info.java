/** Finds the certificates for lemmas about sets. */
package org.whittle.solver.proof.sets;
