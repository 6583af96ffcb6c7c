/**
 * Quantifiers as their users see them: blocks of variables, with patterns. Start at {@link
 * org.whittle.terms.internal.quant.Block}.
 */
package org.whittle.terms.internal.quant;
