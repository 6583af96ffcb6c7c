/** Adapts the public {@link org.whittle.solver.Propagator} to the engine's theory interface. */
package org.whittle.solver.engine.user;
