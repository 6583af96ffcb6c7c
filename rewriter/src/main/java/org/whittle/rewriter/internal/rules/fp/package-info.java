/** The rules for floats. Start at {@link org.whittle.rewriter.internal.rules.fp.FloatRules}, which lists them. */
package org.whittle.rewriter.internal.rules.fp;
