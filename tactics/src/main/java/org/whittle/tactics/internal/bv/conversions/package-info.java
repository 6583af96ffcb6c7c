/** Goals that mix integers and words, taken into one of the two theories. Start at {@code ResolveConversions}. */
package org.whittle.tactics.internal.bv.conversions;
