/**
 * What the operators mean: their lengths at once, and the rest when a model breaks them. Start at {@link
 * org.whittle.solver.engine.strings.operators.OperatorCheck}.
 */
package org.whittle.solver.engine.strings.operators;
