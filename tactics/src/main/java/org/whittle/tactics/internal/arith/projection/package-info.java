/**
 * Model-based projection for linear integers and reals. Start at {@link
 * org.whittle.tactics.internal.arith.projection.LinearProjection}.
 */
package org.whittle.tactics.internal.arith.projection;
