/**
 * The rules for quantifiers. Each sees a whole block of variables, and none weakens the patterns that a user gave. Start
 * at {@link org.whittle.rewriter.internal.rules.quant.QuantifierRules}.
 */
package org.whittle.rewriter.internal.rules.quant;
