/**
 * Declarative rules. A {@link org.whittle.rewriter.internal.patterns.Schema} is a rule's text, which the SMT-LIB reader
 * turns into terms once its parameters have values. The engine and the checking kit use those same terms. Start at
 * {@link org.whittle.rewriter.internal.patterns.PatternRule}.
 */
@NullMarked
package org.whittle.rewriter.internal.patterns;

import org.jspecify.annotations.NullMarked;
