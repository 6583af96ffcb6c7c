/** The tactics for bit-vectors, and what the shared ones need to know of them. Start at {@code BitVectorTactics}. */
package org.whittle.tactics.internal.bv;
