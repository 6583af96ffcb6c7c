/** The tactics for integers and reals, and what the shared ones need to know of them. Start at {@code ArithTactics}. */
package org.whittle.tactics.internal.arith;
