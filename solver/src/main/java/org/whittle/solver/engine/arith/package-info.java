/**
 * Linear arithmetic over integers and reals. Start at {@link org.whittle.solver.engine.arith.ArithmeticTheory}.
 *
 * <p>{@code Translator} turns terms into sums, and {@code Constraints} turns comparisons into atoms on one unknown each.
 * {@code Bounds} keeps what the true atoms say. {@code DifferenceSolver} finds values within those bounds as long as
 * all atoms suit it, and {@code Simplex} from then on; {@code IntegerSolver} makes the values whole.
 */
package org.whittle.solver.engine.arith;
