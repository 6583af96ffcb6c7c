/** The axioms of datatypes. */
package org.whittle.proofs.internal.datatypes;
