/** Finds the certificates for lemmas about datatypes. */
package org.whittle.solver.proof.datatypes;
