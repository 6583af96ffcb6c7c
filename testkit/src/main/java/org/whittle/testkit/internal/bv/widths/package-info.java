/**
 * Proofs for every width. Sums, bitwise operators and comparisons can be computed one bit at a time, from the lowest,
 * with a memory that does not grow with the width. So a rule made of them is a finite automaton whose runs are its
 * counterexamples. Start at {@link org.whittle.testkit.internal.bv.widths.EveryWidth}.
 */
@NullMarked
package org.whittle.testkit.internal.bv.widths;

import org.jspecify.annotations.NullMarked;
