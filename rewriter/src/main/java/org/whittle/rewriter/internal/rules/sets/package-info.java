/** The rules for finite sets. Start at {@link org.whittle.rewriter.internal.rules.sets.SetRules}, which lists them. */
@NullMarked
package org.whittle.rewriter.internal.rules.sets;

import org.jspecify.annotations.NullMarked;
