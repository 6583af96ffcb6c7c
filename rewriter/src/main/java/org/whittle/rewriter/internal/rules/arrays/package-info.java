/** The rules for arrays. Start at {@link org.whittle.rewriter.internal.rules.arrays.ArrayRules}, which lists them. */
@NullMarked
package org.whittle.rewriter.internal.rules.arrays;

import org.jspecify.annotations.NullMarked;
