/** The parts of {@code break-symmetries}. Start at {@code BreakSymmetries}. */
package org.whittle.tactics.internal.symmetry;
