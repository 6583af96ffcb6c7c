/** The built-in rules, in a package for each theory. {@link org.whittle.rewriter.internal.rules.RuleRegistry} finds a theory's {@link org.whittle.rewriter.internal.rules.TheoryRules}, and {@link org.whittle.rewriter.internal.rules.Vocabulary} declares a rule. */
@NullMarked
package org.whittle.rewriter.internal.rules;

import org.jspecify.annotations.NullMarked;
