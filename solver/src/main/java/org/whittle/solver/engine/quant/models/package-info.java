/**
 * Model-based instantiation: extends the model of the ground terms to all arguments, and instantiates where that breaks a
 * quantifier. Start at {@link org.whittle.solver.engine.quant.models.ModelBasedStrategy}.
 */
package org.whittle.solver.engine.quant.models;
