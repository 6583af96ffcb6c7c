/** Quantifiers in the engine. Start at {@link org.whittle.solver.engine.quant.QuantifierTheory}. */
package org.whittle.solver.engine.quant;
