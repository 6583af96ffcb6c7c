/**
 * Arithmetic over integers and reals. Start at {@link org.whittle.solver.engine.arith.ArithmeticTheory}.
 *
 * <p>{@code ArithTranslator} turns terms into the sums and atoms of {@code linear}. {@code reals} finds values within the
 * bounds that the true atoms give, by {@code differences} as long as all atoms suit it and by {@code simplex} from then
 * on; {@code integers} makes the values whole.
 */
package org.whittle.solver.engine.arith;
