/**
 * The exact signs and roots of polynomials at a point whose coordinates are real algebraic numbers. Start at {@link
 * org.whittle.tactics.internal.arith.samples.SamplePoint}.
 */
package org.whittle.tactics.internal.arith.samples;
