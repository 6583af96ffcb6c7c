/**
 * Checks rules, for the public kit and for the command line, so nothing here needs JUnit or jqwik. Start at
 * {@link org.whittle.testkit.internal.rules.RuleChecker}.
 */
@NullMarked
package org.whittle.testkit.internal.rules;

import org.jspecify.annotations.NullMarked;
