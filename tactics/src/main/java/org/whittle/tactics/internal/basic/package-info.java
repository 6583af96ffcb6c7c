/** The tactics that take a line each. {@code SimplifyGoal} shows what a tactic must declare. */
package org.whittle.tactics.internal.basic;
