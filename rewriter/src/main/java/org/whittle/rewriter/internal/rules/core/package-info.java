/** The rules that hold at every sort ({@link org.whittle.rewriter.internal.rules.core.CoreRules}), and those of connectives and quantifiers ({@link org.whittle.rewriter.internal.rules.core.BooleanRules}). */
@NullMarked
package org.whittle.rewriter.internal.rules.core;

import org.jspecify.annotations.NullMarked;
