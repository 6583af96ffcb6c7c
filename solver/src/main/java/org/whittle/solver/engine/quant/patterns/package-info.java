/** The triggers of a quantifier. Start at {@link org.whittle.solver.engine.quant.patterns.PatternInference}. */
package org.whittle.solver.engine.quant.patterns;
