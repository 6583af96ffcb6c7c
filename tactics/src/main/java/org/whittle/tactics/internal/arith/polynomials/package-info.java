/**
 * Polynomials in several variables over the integers, with resultants, greatest common divisors and factoring. Start at
 * {@link org.whittle.tactics.internal.arith.polynomials.NestedPolynomial}. Methods recurse on the number of variables, which
 * their users bound.
 */
package org.whittle.tactics.internal.arith.polynomials;
