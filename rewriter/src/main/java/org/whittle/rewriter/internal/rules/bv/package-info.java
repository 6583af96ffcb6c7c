/** The rules for bit-vectors. Start at {@link org.whittle.rewriter.internal.rules.bv.BitVectorRules}, which lists them. */
@NullMarked
package org.whittle.rewriter.internal.rules.bv;

import org.jspecify.annotations.NullMarked;
