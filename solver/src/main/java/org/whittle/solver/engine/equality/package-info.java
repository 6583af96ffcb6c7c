/**
 * Congruence closure, the hub of the engine. {@link org.whittle.solver.engine.equality.EGraph} keeps the classes, and
 * {@link org.whittle.solver.engine.equality.EqualityTheory} ties them to literals.
 */
package org.whittle.solver.engine.equality;
