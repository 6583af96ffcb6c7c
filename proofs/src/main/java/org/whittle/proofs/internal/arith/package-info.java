/** The rules of numbers. Comparisons are read as polynomials, over whatever is no sum or product. */
package org.whittle.proofs.internal.arith;
