/**
 * Proves two words equal by polynomials over their wires, which sees through multipliers where search cannot. Start at
 * {@link org.whittle.solver.bv.algebra.EqualWords}.
 */
package org.whittle.solver.bv.algebra;
