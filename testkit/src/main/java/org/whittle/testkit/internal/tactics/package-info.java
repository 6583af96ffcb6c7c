/**
 * Checks tactics against their three contracts, and inverters against their two conditions. Start at {@link
 * org.whittle.testkit.internal.tactics.TacticCheck}.
 */
@NullMarked
package org.whittle.testkit.internal.tactics;

import org.jspecify.annotations.NullMarked;
