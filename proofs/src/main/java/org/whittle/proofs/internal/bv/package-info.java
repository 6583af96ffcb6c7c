/** The rules of bit-vectors: circuits, polynomials and conversions. */
package org.whittle.proofs.internal.bv;
