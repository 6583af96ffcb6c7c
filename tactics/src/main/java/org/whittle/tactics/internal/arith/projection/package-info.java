/**
 * Model-based projection for linear integers and reals, and for polynomials over the reals. Start at {@link
 * org.whittle.tactics.internal.arith.projection.ArithProjection}.
 */
package org.whittle.tactics.internal.arith.projection;
