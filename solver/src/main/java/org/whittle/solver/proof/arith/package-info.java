/** Finds the certificates for lemmas about numbers. */
package org.whittle.solver.proof.arith;
