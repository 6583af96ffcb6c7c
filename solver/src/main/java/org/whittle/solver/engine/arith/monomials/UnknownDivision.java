package org.whittle.solver.engine.arith.monomials;

import org.whittle.solver.engine.arith.linear.Sum;

/**
 * A division by a sum that is not constant. Unless that is zero, the dividend is the quotient times the divisor plus the
 * remainder, which over the reals is zero.
 */
public record UnknownDivision(Sum dividend, Sum divisor, Sum quotient, Sum remainder) {}
