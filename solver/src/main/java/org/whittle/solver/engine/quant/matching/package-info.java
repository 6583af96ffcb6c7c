/**
 * E-matching: finds, as the search goes, the relevant terms that fit a trigger modulo the classes of congruence closure.
 * Start at {@link org.whittle.solver.engine.quant.matching.TriggerMatcher}.
 */
package org.whittle.solver.engine.quant.matching;
