/** What is known of the bounds of numbers, for every tactic that asks. {@code KnownBounds} holds it, and draws the conclusions. */
package org.whittle.tactics.internal.arith.bounds;
