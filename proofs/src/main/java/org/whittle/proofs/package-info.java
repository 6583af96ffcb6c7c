/** Refutations that can be walked, printed, read and checked. Start at {@link org.whittle.proofs.Proof}. */
package org.whittle.proofs;
