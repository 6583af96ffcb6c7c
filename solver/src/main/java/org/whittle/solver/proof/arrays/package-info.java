/** Finds the certificates for lemmas about arrays. */
package org.whittle.solver.proof.arrays;
