/** Finds the parts of a goal that can be solved apart, for {@code slice}. */
package org.whittle.tactics.internal.slices;
