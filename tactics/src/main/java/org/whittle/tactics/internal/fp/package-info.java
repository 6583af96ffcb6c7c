/** The tactics for floats. The circuits, which the engine shares, are in {@code blasting}. */
package org.whittle.tactics.internal.fp;
