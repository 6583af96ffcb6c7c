package org.whittle.solver.engine.arith.coverings;

import java.util.List;
import org.whittle.terms.Rational;

/**
 * A conjunction of conditions on variables that count from 1. The arrays have an entry for each, and for 0.
 *
 * @param whole which variables are integers
 * @param wishes values that a solution may as well have
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record RealSystem(List<SignCondition> conditions, boolean[] whole, Rational[] wishes) {}
