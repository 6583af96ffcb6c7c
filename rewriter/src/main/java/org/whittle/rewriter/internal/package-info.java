/**
 * The rewriting engine and the forms that rules take. Start at {@link org.whittle.rewriter.internal.RewriteEngine};
 * {@link org.whittle.rewriter.internal.RuleTable} finds the rules for a term.
 */
@NullMarked
package org.whittle.rewriter.internal;

import org.jspecify.annotations.NullMarked;
