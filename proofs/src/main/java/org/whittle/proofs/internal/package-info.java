/** The checker. {@link org.whittle.proofs.internal.Checker} goes through the steps, and each theory's package has its rules. No rule searches: what would have to be found is in the step's arguments. */
package org.whittle.proofs.internal;
