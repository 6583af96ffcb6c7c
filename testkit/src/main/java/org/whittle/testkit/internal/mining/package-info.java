/**
 * Finds the true equalities between small terms, measures how many of them a rewriter knows, and writes rules for the
 * others. Start at {@link org.whittle.testkit.internal.mining.Miner}.
 */
@NullMarked
package org.whittle.testkit.internal.mining;

import org.jspecify.annotations.NullMarked;
