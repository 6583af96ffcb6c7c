/** The rules for integers and reals. {@link org.whittle.rewriter.internal.rules.arith.ArithmeticRules} lists them, and {@link org.whittle.rewriter.internal.rules.arith.LinearForm} is the normal form of sums. */
@NullMarked
package org.whittle.rewriter.internal.rules.arith;

import org.jspecify.annotations.NullMarked;
