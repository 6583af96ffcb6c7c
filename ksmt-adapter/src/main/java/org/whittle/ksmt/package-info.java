/**
 * Whittle behind KSMT's interfaces. Start at {@link org.whittle.ksmt.KWhittleSolver}. Expressions come in through
 * {@code ExpressionReader}, and the values of a model go out through {@code ExpressionWriter}.
 */
package org.whittle.ksmt;
