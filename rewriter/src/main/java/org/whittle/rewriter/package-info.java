/**
 * Rewrite rules and the engine that applies them. Start at {@link org.whittle.rewriter.Rewriter}; a rule is a
 * {@link org.whittle.rewriter.Rule}.
 */
@NullMarked
package org.whittle.rewriter;

import org.jspecify.annotations.NullMarked;
