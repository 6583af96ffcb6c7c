/**
 * Decides whether two terms are equal, by sampling and with the solver. Start at {@link
 * org.whittle.testkit.internal.proving.Prover}.
 */
@NullMarked
package org.whittle.testkit.internal.proving;

import org.jspecify.annotations.NullMarked;
