/** Finds the certificates for lemmas about bit-vectors. */
package org.whittle.solver.proof.bv;
