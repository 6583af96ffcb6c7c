/** Tactics that use what one formula says in another, and keep the goal equivalent. Start at {@code PropagateValues}. */
package org.whittle.tactics.internal.context;
