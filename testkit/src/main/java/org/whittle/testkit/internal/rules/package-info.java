/**
 * Checks rewrite rules: proves what a declaration claims, and runs every rule on drawn terms. Start at {@link
 * org.whittle.testkit.internal.rules.RuleCheck}.
 */
@NullMarked
package org.whittle.testkit.internal.rules;

import org.jspecify.annotations.NullMarked;
