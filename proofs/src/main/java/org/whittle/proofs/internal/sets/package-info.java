/** The axioms of sets. */
package org.whittle.proofs.internal.sets;
